package fractallab.command;

import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.run.Host;
import fractallab.study.HiddenColumns;
import java.io.File;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One image of a batch. A file is read only when its turn comes, and is not kept. */
final class BatchImage {
  final String name;
  final @Nullable File file;
  private final Supplier<InputImage> opener;
  private final Row heading = new Row();

  private BatchImage(String name, @Nullable File file, Supplier<InputImage> opener) {
    this.name = name;
    this.file = file;
    this.opener = opener;
  }

  static BatchImage of(File file, Host host) {
    return new BatchImage(file.getName(), file, () -> host.open(file.getAbsolutePath()));
  }

  static BatchImage of(InputImage image) {
    return new BatchImage(image.label(), null, () -> image);
  }

  /** Makes it the image with this number in a study, and a member of a group. */
  BatchImage inGroup(String group, int number) {
    heading.put("Group", group).put(HiddenColumns.IMAGE, number);
    return this;
  }

  InputImage open() {
    return opener.get();
  }

  /** Returns a new row with the cells that stand before the label in each of its rows. */
  Row heading() {
    return new Row().putAll(heading);
  }

  /** Returns text that changes when the file does. */
  String stamp() {
    return heading.text("Group")
        + name
        + (file == null ? "" : " " + file.length() + " " + file.lastModified());
  }
}
