package fractallab.imagej.files;

import fractallab.core.Refusal;
import fractallab.image.ImageWarning;
import fractallab.image.table.TableFile;
import fractallab.text.DataTable;
import ij.ImagePlus;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file's format from its first bytes, and finds the images in it with the reader for that.
 */
public final class ImageFormats {
  private static final int START = 256;

  /** Where the header of an AVI gives its number of frames. */
  private static final int AVI_FRAMES = 48;

  private final File file;
  private final String name;
  private final byte[] bytes;
  private final String start;

  private ImageFormats(File file) throws IOException {
    if (!file.isFile()) {
      throw Refusal.of("The image %s %s.", file, file.exists() ? "is a folder" : "does not exist");
    } else if (!file.canRead()) {
      throw Refusal.of("The image %s may not be read; check its permissions.", file);
    } else if (file.length() == 0) {
      throw Unreadable.damaged(file, "it is empty");
    }
    this.file = file;
    name = file.getName().toLowerCase(Locale.ROOT);
    bytes = Streams.start(file, START);
    start = new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /**
   * Returns the first image in a file, where just one is wanted.
   *
   * @throws Refusal with the cause and a way out, if it cannot be read
   */
  public static OpenedImage read(File file) {
    List<FileImage> all = contents(file);
    OpenedImage opened = all.get(0).read();
    if (all.size() > 1) {
      opened.facts().warn(ImageWarning.OTHER_IMAGES);
    }
    return opened;
  }

  /**
   * Returns the images of a file. One that cannot be read has one, which is refused when it is
   * opened.
   */
  static List<FileImage> contents(File file) {
    try {
      return FileImage.named(decoding(file, () -> new ImageFormats(file).byContent()));
    } catch (Refusal refusal) {
      return one(
          file,
          () -> true,
          () -> {
            throw refusal;
          });
    }
  }

  /** Returns the tags of a file if it is DICOM with one frame that we read, or else null. */
  static @Nullable DicomFile dicomSlice(File file) {
    try {
      DicomFile slice = new ImageFormats(file).isDicom() ? new DicomFile(file) : null;
      return slice == null || slice.frames > 1 || slice.hasPalette() ? null : slice;
    } catch (IOException | RuntimeException toldWhenRead) {
      return null;
    }
  }

  /** Runs a decoder, and turns any failure of it into a refusal that names the file. */
  static <T> T decoding(File file, FileImage.Decoding<T> decoder) {
    try {
      return decoder.get();
    } catch (EOFException e) {
      throw Unreadable.cutOff(file);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // Decoders meet corrupt data with any kind of exception.
      if (root(e) instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) root(e);
      }
      throw Unreadable.damaged(file, "its pixels do not decode (" + cause(e) + ")");
    }
  }

  /** Returns a decoder's own words for a failure. */
  static String cause(Exception failure) {
    Throwable root = root(failure);
    return root instanceof IOException && root.getMessage() != null
        ? root.getMessage().replaceAll("\\p{Cntrl}", " ")
        : "the data contradict the header";
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }

  private List<FileImage> byContent() throws IOException {
    File header = Nifti.partner(file, ".img", ".hdr");
    if (name.matches(".*[.]img([.]gz)?")
        && header.isFile()
        && Nifti.starts(Streams.start(header, 4))) {
      return nifti(header, file);
    } else if (start.startsWith("DICM", 128) && isDicom()) {
      // What comes before this mark is free, and may be the header of a TIFF or NIfTI.
      return dicom();
    } else if (Nifti.starts(bytes)) {
      return nifti(
          file, name.matches(".*[.]hdr([.]gz)?") ? Nifti.partner(file, ".hdr", ".img") : file);
    } else if (start.startsWith("SIMPLE ")) {
      return ours(() -> Fits.isPlane(file), () -> Fits.read(file));
    } else if (Streams.isGzip(file)) {
      return foreign(
          name.endsWith(".mgz")
              ? ForeignFormats.refusal(file, start)
              : Unreadable.unsupported(file, "is a gzip archive", "Unpack it first."));
    } else if (start.matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*")) {
      return tiff();
    } else if (start.startsWith("PNG\r\n", 1)) {
      return ours(() -> true, () -> WebImage.png(file));
    } else if (start.matches("(?s)\\xFF\\xD8\\xFF.*")) {
      return ours(() -> true, () -> WebImage.jpeg(file));
    } else if (start.startsWith("GIF8")) {
      return ours(() -> Gif.read(file).image.getStackSize() == 1, () -> Gif.read(file));
    } else if (start.matches("(?s)BM.{13}\\x00{3}.*")) {
      return ours(() -> true, () -> WebImage.bmp(file));
    } else if (start.matches("(?s)P[1-6]\\s.*")) {
      return ours(() -> true, () -> Pnm.read(file));
    } else if (start.startsWith("PK") && name.endsWith(".zip")) {
      return ours(() -> false, () -> Zipped.read(file));
    } else if (isDicom()) {
      return dicom();
    } else if (start.startsWith("AVI ", 8)) {
      return ours(() -> false, this::avi);
    } else if (!ForeignFormats.knows(file, start)
        && !start.startsWith("<")
        && DataTable.isIn(file)) {
      return one(file, () -> false, () -> OpenedImage.ofTable(TableFile.read(file)));
    }
    List<OmeImage> described =
        name.endsWith(".companion.ome") ? OmeXml.ofCompanion(file) : Collections.emptyList();
    return described.isEmpty() ? foreign(ForeignFormats.refusal(file, start)) : ome(described);
  }

  private boolean isDicom() throws IOException {
    return !Streams.isGzip(file)
        && (start.startsWith("DICM", 128)
            || (start.matches("(?s)[\\x02\\x08]\\x00.\\x00.*") && !name.endsWith(".spe")));
  }

  /** Bio-Formats gets no DICOM file as a whole, since it would drop the rescale. */
  private List<FileImage> dicom() {
    return one(file, () -> new DicomFile(file).frames == 1, () -> Dicom.read(file));
  }

  private List<FileImage> nifti(File header, File data) {
    List<File> parts = Stream.of(header, data).distinct().collect(Collectors.toList());
    return Collections.singletonList(
        new FileImage(file, "", parts, () -> false, () -> orPlugins(() -> Nifti.read(header))));
  }

  /**
   * Bio-Formats knows what the makers of microscopes add to a TIFF with an extension of their own.
   */
  private List<FileImage> tiff() throws IOException {
    List<OmeImage> described = new TiffDescription(TiffDirectory.first(file)).omeImages();
    if (!described.isEmpty()) {
      return ome(described);
    }
    boolean special =
        !name.matches(".*[.](tiff?|tf[28]|btf|stk|\\d+)|[^.]*") && BioFormats.isPresent();
    List<FileImage> series = special ? BioFormats.contents(file) : Collections.emptyList();
    return series.isEmpty() ? ours(() -> Tiff.isPlane(file), () -> Tiff.read(file)) : series;
  }

  private static List<FileImage> ome(List<OmeImage> described) {
    List<FileImage> images = new ArrayList<>();
    for (OmeImage image : described) {
      List<File> files = image.files();
      if (!files.isEmpty()) {
        FileImage found =
            new FileImage(
                files.get(0),
                image.name,
                files,
                image::isLonePlane,
                () ->
                    orElse(
                        () -> Tiff.read(image),
                        () -> BioFormats.isPresent() ? BioFormats.of(image) : null));
        found.described = image.described;
        images.add(found);
      }
    }
    return images;
  }

  private List<FileImage> foreign(Unreadable refusal) {
    List<FileImage> series =
        BioFormats.isPresent() ? BioFormats.contents(file) : Collections.emptyList();
    return !series.isEmpty()
        ? series
        : one(
            file,
            () -> true,
            () ->
                orElse(
                    () -> {
                      throw refusal;
                    },
                    this::byImageJsPlugins));
  }

  private List<FileImage> ours(
      FileImage.Decoding<Boolean> plane, FileImage.Decoding<OpenedImage> reader) {
    return one(file, plane, () -> orPlugins(reader));
  }

  private static List<FileImage> one(
      File file, FileImage.Decoding<Boolean> plane, FileImage.Decoding<OpenedImage> reader) {
    return Collections.singletonList(
        new FileImage(file, "", Collections.singletonList(file), plane, reader));
  }

  private OpenedImage orPlugins(FileImage.Decoding<OpenedImage> reader) throws IOException {
    return orElse(
        reader,
        () -> {
          OpenedImage opened = BioFormats.isPresent() ? BioFormats.first(file) : null;
          return opened == null ? byImageJsPlugins() : opened;
        });
  }

  private @Nullable OpenedImage byImageJsPlugins() {
    ImagePlus image = QuietOpener.readWithPlugins(file);
    return image == null ? null : new OpenedImage(image, new FileFacts());
  }

  /** Tries another reader on a file that ours refuses although it may be sound. */
  private static OpenedImage orElse(
      FileImage.Decoding<OpenedImage> reader, Supplier<@Nullable OpenedImage> other)
      throws IOException {
    try {
      return reader.get();
    } catch (Unreadable refusal) {
      OpenedImage opened = refusal.mayBeSound ? other.get() : null;
      if (opened == null) {
        throw refusal;
      }
      return opened;
    }
  }

  private OpenedImage avi() {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Unreadable.requireLength(file, header.getInt(4) & 0xFFFFFFFFL);
    return new OpenedImage(QuietOpener.read(file, header.getInt(AVI_FRAMES)), new FileFacts());
  }
}
