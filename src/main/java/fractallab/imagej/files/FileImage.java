package fractallab.imagej.files;

import fractallab.core.Names;
import fractallab.image.Folders;
import fractallab.image.ImageWarning;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One image that lies in a file or in a set of files, as their headers tell. */
public final class FileImage {
  /** Reads something from files. */
  @FunctionalInterface
  interface Decoding<T> {
    T get() throws IOException;
  }

  /** The file that it is known by, or the folder of its slices. */
  public final File path;

  /** The files that hold it, and that hold no image but those which were found with it. */
  final List<File> parts;

  /** A file that describes it and may hold other images. */
  @Nullable File described;

  /** What tells it from the other images of its path, or the empty string if there are none. */
  String series;

  private List<FileImage> leftOut = Collections.emptyList();
  private final Decoding<Boolean> plane;
  private final Decoding<OpenedImage> reader;

  FileImage(
      File path,
      String series,
      List<File> parts,
      Decoding<Boolean> plane,
      Decoding<OpenedImage> reader) {
    this.path = path;
    this.series = series;
    this.parts = parts;
    this.plane = plane;
    this.reader = reader;
  }

  /** Keeps the names of those images that share a path, and numbers them if those do not differ. */
  static List<FileImage> named(List<FileImage> images) {
    for (List<FileImage> all :
        images.stream().collect(Collectors.groupingBy(image -> image.path)).values()) {
      boolean distinct =
          all.stream().map(image -> image.series).filter(name -> !name.isEmpty()).distinct().count()
              == all.size();
      for (int i = 0; i < all.size(); i++) {
        all.get(i).series =
            all.size() == 1 ? "" : distinct ? all.get(i).series : "series " + (i + 1);
      }
    }
    return images;
  }

  /** Returns the name of its path, with that of its series. */
  public String name() {
    return Folders.absolute(path).getName() + (series.isEmpty() ? "" : " - " + series);
  }

  /** Returns every file that is read to find and open it. */
  public List<File> files() {
    List<File> files = new ArrayList<>(parts);
    if (described != null && !parts.contains(described)) {
      files.add(described);
    }
    leftOut.forEach(other -> files.addAll(other.files()));
    return files;
  }

  /**
   * Opens it.
   *
   * @throws Refusal with the cause and a way out, if it cannot be read
   */
  public OpenedImage read() {
    OpenedImage opened = ImageFormats.decoding(path, reader);
    if (!leftOut.isEmpty()) {
      opened
          .facts()
          .warn(
              ImageWarning.NO_SLICES,
              Names.some(leftOut.stream().map(FileImage::name).collect(Collectors.toList())));
    }
    return opened;
  }

  /** Notes the files of its folder that are not measured. */
  void leaveOut(List<FileImage> others) {
    leftOut = others;
  }

  /**
   * Returns whether it may be a slice: it is not known to have several, or to be one of a series.
   */
  boolean mayBeSlice() {
    try {
      return plane.get();
    } catch (IOException | RuntimeException toldWhenRead) {
      return true;
    }
  }
}
