package fractallab.imagej.files;

import fractallab.image.ImageWarning;
import fractallab.image.Reflection;
import fractallab.image.VoxelSize;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import fractallab.text.Length;
import ij.IJ;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads through Bio-Formats' IFormatReader where that library is present, as in Fiji. It is reached
 * by reflection, since it is neither bundled nor needed to build. Its ImageJ importer is not used,
 * because that opens only the first series and invents a depth.
 */
final class BioFormats {
  private static final String READER = "loci.formats.IFormatReader";
  private static final String ANY_FORMAT = "loci.formats.ImageReader";
  private static final String METADATA = "loci.formats.meta.MetadataRetrieve";

  /** The types by their numbers in FormatTools; the last is a bit in a byte. */
  private static final SampleType[] TYPES = {
    SampleType.INT8,
    SampleType.UINT8,
    SampleType.INT16,
    SampleType.UINT16,
    SampleType.INT32,
    SampleType.UINT32,
    SampleType.FLOAT32,
    SampleType.FLOAT64,
    SampleType.UINT8
  };

  private final File file;
  private final Object reader;
  private final Object metadata;

  private BioFormats(File file, String readerClass, boolean joinFiles) throws IOException {
    this.file = file;
    // Left to itself it logs every step to standard output, which is the shell's table.
    call(
        "loci.common.DebugTools",
        null,
        "enableLogging",
        IJ.getInstance() == null ? "OFF" : "ERROR");
    try {
      reader = type(readerClass).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
    metadata = ask("loci.formats.MetadataTools", null, "createOMEXMLMetadata");
    call(READER, reader, "setMetadataStore", metadata);
    call(READER, reader, "setFlattenedResolutions", false);
    call(READER, reader, "setGroupFiles", joinFiles);
    try {
      call(READER, reader, "setId", file.getAbsolutePath());
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  static boolean isPresent() {
    try {
      return type(READER) != null;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /**
   * Returns each series of a file or of its set of files, or none if Bio-Formats cannot read it.
   */
  static List<FileImage> contents(File file) {
    List<FileImage> images = new ArrayList<>();
    try {
      BioFormats open = new BioFormats(file, ANY_FORMAT, true);
      try {
        List<File> parts =
            Arrays.stream((String[]) open.ask("getUsedFiles"))
                .map(File::new)
                .collect(Collectors.toList());
        int count = open.count("getSeriesCount");
        for (int i = 0; i < count; i++) {
          int series = i;
          call(READER, open.reader, "setSeries", series);
          String name = Objects.toString(call(METADATA, open.metadata, "getImageName", series), "");
          boolean plane = count == 1 && open.count("getSizeZ") * open.count("getSizeT") == 1;
          if (series == 0
              || !(open.is("isThumbnailSeries") || name.matches("(?i)(label|macro)( image)?"))) {
            images.add(
                new FileImage(
                    file,
                    name,
                    parts,
                    () -> plane,
                    () -> new BioFormats(file, ANY_FORMAT, true).image(series)));
          }
        }
      } finally {
        open.close();
      }
    } catch (IOException unread) {
      images.clear();
    }
    return images;
  }

  /** Returns the image of one file that our readers refused, or none. */
  static @Nullable OpenedImage first(File file) {
    try {
      BioFormats open = new BioFormats(file, ANY_FORMAT, false);
      int count = open.count("getSeriesCount");
      OpenedImage opened = open.image(0);
      if (count > 1) {
        opened.facts().warn(ImageWarning.OTHER_IMAGES);
      }
      return opened;
    } catch (IOException | Unreadable unread) {
      return null;
    }
  }

  /** Returns an image of an OME-TIFF that our reader refused, or none. */
  static @Nullable OpenedImage of(OmeImage image) {
    try {
      return new BioFormats(image.files().get(0), ANY_FORMAT, true).image(image.index);
    } catch (IOException | Unreadable unread) {
      return null;
    }
  }

  /**
   * Returns the frames of a DICOM file's bytes, or none if they do not decode to its size and type.
   */
  static List<Band[]> dicomFrames(byte[] bytes, DicomFile like) throws IOException {
    List<Band[]> frames = new ArrayList<>();
    Path copy = Files.createTempFile("fractal-lab", ".dcm");
    try {
      BioFormats open =
          new BioFormats(Files.write(copy, bytes).toFile(), "loci.formats.in.DicomReader", false);
      try {
        for (int i = 0; i < open.count("getImageCount"); i++) {
          Band[] bands = open.bands(i, like.type);
          if (bands.length == like.colours
              && bands[0].width == like.width
              && bands[0].height == like.height) {
            frames.add(bands);
          }
        }
      } finally {
        open.close();
      }
    } catch (IOException unread) {
      frames.clear();
    } finally {
      Files.delete(copy);
    }
    return frames;
  }

  /** The reader stays open only for an image that is too large to be held. */
  private OpenedImage image(int series) throws IOException {
    boolean needed = false;
    try {
      call(READER, reader, "setSeries", series);
      SampleType type = TYPES[count("getPixelType")];
      int samples = count("getRGBChannelCount");
      int channels = count("getEffectiveSizeC");
      int slices = count("getSizeZ");
      Unreadable.requireSize(file, count("getSizeX"), count("getSizeY"), count("getImageCount"));
      Unreadable.requireRoom(
          file,
          count("getSizeX"),
          count("getSizeY"),
          1,
          samples * (type.bytes + type.keptBytes()) + (samples > 1 ? 4 : 0),
          0);
      StackBuilder stack = new StackBuilder();
      OpenedImage opened =
          stack.build(
              file,
              channels,
              slices,
              count("getSizeT"),
              page -> {
                int index =
                    (Integer)
                        ask(
                            READER,
                            reader,
                            "getIndex",
                            page / channels % slices,
                            page % channels,
                            page / channels / slices);
                stack.add(
                    bands(index, type),
                    samples == 3 || samples == 4 ? Model.RGB : Model.CHANNELS,
                    Alpha.NONE);
              });
      opened.facts().palette = palette();
      opened.facts().voxel =
          VoxelSize.of(
              new double[] {side('X', series), side('Y', series), side('Z', series)}, "µm", "", "");
      needed = !Objects.requireNonNull(opened.planes()).isHeld();
      return opened;
    } finally {
      if (!needed) {
        close();
      }
    }
  }

  private Band[] bands(int index, SampleType type) throws IOException {
    Band[] bands = Band.of(count("getRGBChannelCount"), type, count("getSizeX"), count("getSizeY"));
    byte[] bytes = (byte[]) ask(READER, reader, "openBytes", index);
    ByteOrder order = is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    Band.readAll(
        new DataInputStream(new ByteArrayInputStream(bytes)), order, is("isInterleaved"), bands);
    return bands;
  }

  /** Returns the colours that the numbers stand for, unless they are only a way to show them. */
  private int @Nullable [] palette() throws IOException {
    byte[][] table =
        is("isIndexed") && !is("isFalseColor")
            ? (byte[][]) call(READER, reader, "get8BitLookupTable")
            : null;
    if (table == null || table.length < 3) {
      return null;
    }
    return Provenance.colours(
        new IndexColorModel(8, Math.min(256, table[0].length), table[0], table[1], table[2]));
  }

  /** Returns a side of the voxel in µm, or NaN if the file gives none that is a length. */
  private double side(char axis, int series) throws IOException {
    Object length = call(METADATA, metadata, "getPixelsPhysicalSize" + axis, series);
    if (length == null) {
      return Double.NaN;
    }
    Object symbol =
        ask("ome.units.unit.Unit", ask("ome.units.quantity.Length", length, "unit"), "getSymbol");
    return ((Number) ask("ome.units.quantity.Length", length, "value")).doubleValue()
        * Length.ratio(symbol.toString(), "µm");
  }

  private void close() throws IOException {
    call(READER, reader, "close");
  }

  private int count(String method) throws IOException {
    return (Integer) ask(method);
  }

  private boolean is(String method) throws IOException {
    return (Boolean) ask(method);
  }

  private Object ask(String method) throws IOException {
    return ask(READER, reader, method);
  }

  private static Object ask(
      String type, @Nullable Object target, String method, Object... arguments) throws IOException {
    Object answer = call(type, target, method, arguments);
    if (answer == null) {
      throw new IOException("Bio-Formats gave nothing for " + method);
    }
    return answer;
  }

  /** Calls the method of this name whose parameters take the arguments. */
  private static @Nullable Object call(
      String type, @Nullable Object target, String name, Object... arguments) throws IOException {
    try {
      return Reflection.call(type(type), target, name, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) e.getCause();
      }
      throw new IOException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return IJ.getClassLoader().loadClass(name);
  }
}
