package fractallab.analysis;

import fractallab.image.InputImage;
import java.io.File;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One image of a run. A file is read only when its turn comes, and is not kept. */
public final class BatchImage {
  public final String name;

  /** The file that is read, or null for an image that is open already. */
  public final @Nullable File file;

  /** In a study, the image's group; otherwise the empty string. */
  public final String group;

  private final Supplier<InputImage> opener;

  private BatchImage(String name, @Nullable File file, Supplier<InputImage> opener, String group) {
    this.name = name;
    this.file = file;
    this.opener = opener;
    this.group = group;
  }

  /** Takes a file, and the means to read one by its path. */
  public static BatchImage of(File file, Function<String, InputImage> reader) {
    return new BatchImage(file.getName(), file, () -> reader.apply(file.getAbsolutePath()), "");
  }

  public static BatchImage of(InputImage image) {
    return new BatchImage(image.label(), null, () -> image, "");
  }

  /** Returns it as a member of a group. */
  public BatchImage inGroup(String groupName) {
    return new BatchImage(name, file, opener, groupName);
  }

  public InputImage open() {
    return opener.get();
  }

  /** Returns the file that its pixels come from, or null if they come from none. */
  public @Nullable File origin() {
    return file == null ? open().file() : file;
  }

  /** Returns text that changes when the file does. */
  public String stamp() {
    return group + name + (file == null ? "" : " " + file.length() + " " + file.lastModified());
  }
}
