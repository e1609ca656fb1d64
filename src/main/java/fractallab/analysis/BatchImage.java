package fractallab.analysis;

import fractallab.image.InputImage;
import fractallab.image.UnreadImage;
import java.io.File;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One image of a run. Its files are read only when its turn comes, and it is not kept. */
public final class BatchImage {
  public final String name;

  /** Its file, or the folder of its slices; null for an image that is open already. */
  public final @Nullable File file;

  public final Membership membership;
  private final List<File> files;
  private final Supplier<InputImage> opener;

  private BatchImage(
      String name,
      @Nullable File file,
      List<File> files,
      Supplier<InputImage> opener,
      Membership membership) {
    this.name = name;
    this.file = file;
    this.files = files;
    this.opener = opener;
    this.membership = membership;
  }

  public static BatchImage of(UnreadImage image) {
    return new BatchImage(image.name, image.path, image.files, image::open, Membership.NONE);
  }

  public static BatchImage of(InputImage image) {
    File origin = image.file();
    List<File> files = origin == null ? Collections.emptyList() : Collections.singletonList(origin);
    return new BatchImage(image.label(), null, files, () -> image, Membership.NONE);
  }

  /** Returns it as a member of a study. */
  BatchImage in(Membership place) {
    return new BatchImage(name, file, files, opener, place);
  }

  /** Returns it with a change that is made whenever it is opened. */
  public BatchImage changed(UnaryOperator<InputImage> change) {
    return new BatchImage(name, file, files, () -> change.apply(opener.get()), membership);
  }

  public InputImage open() {
    return opener.get();
  }

  /** Returns the file or folder that its pixels come from, or null if they come from none. */
  public @Nullable File origin() {
    return file != null || files.isEmpty() ? file : files.get(0);
  }

  /** Returns every file that it is read from. */
  public List<File> files() {
    return files;
  }

  /** Returns text that changes when its files or masks do, or its place in a study. */
  public String stamp(Collection<File> masks) {
    StringBuilder stamp =
        new StringBuilder(
            String.join(
                "\n",
                name,
                membership.group,
                membership.subject,
                membership.path,
                membership.title));
    Stream.concat(files.stream(), masks.stream())
        .forEach(
            part ->
                stamp
                    .append('\n')
                    .append(part.getName())
                    .append(' ')
                    .append(part.length())
                    .append(' ')
                    .append(part.lastModified()));
    return stamp.toString();
  }
}
