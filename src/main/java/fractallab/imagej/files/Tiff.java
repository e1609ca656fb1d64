package fractallab.imagej.files;

import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import fractallab.imagej.files.StackBuilder.Alpha;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.RoiDecoder;
import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a TIFF or BigTIFF. ImageJ reads the small ones that it laid out itself, with all that they
 * hold.
 */
final class Tiff {
  private static final int REDUCED = 1;
  private static final int MASK = 4;
  private static final int ZEISS_LSM = 34412;
  static final int IMAGEJ_METADATA = 50839;

  /** MetaMorph, IPLab and NIH Image keep a stack behind one page, in ways that ImageJ knows. */
  private static final int[] PRIVATE_STACKS = {33629, 34122, 43314};

  private final File file;
  private final List<TiffPage> pages = new ArrayList<>();
  private final TiffDirectory first;
  private final TiffDescription description;
  private final StackBuilder stack = new StackBuilder();
  private @Nullable TiffPage mask;

  private Tiff(File file) throws IOException {
    this.file = file;
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      List<TiffDirectory> chain = TiffDirectory.chain(file, in, Unreadable.MAX_PLANES + 1);
      first = chain.get(0);
      sort(chain);
    }
    description = new TiffDescription(first);
  }

  private void sort(List<TiffDirectory> chain) throws IOException {
    TiffPage top = new TiffPage(first);
    Unreadable.requireSize(file, top.width, top.height, chain.size());
    for (TiffDirectory tags : chain) {
      TiffPage page = new TiffPage(tags);
      long kind = tags.number(TiffDirectory.SUBFILE_TYPE, 0) & (REDUCED | MASK);
      if (kind == 0) {
        pages.add(page);
      } else if (kind == MASK) {
        mask = page;
      }
    }
    if (pages.isEmpty()) {
      pages.add(top);
    }
  }

  static OpenedImage read(File file) throws IOException {
    return new Tiff(file).image();
  }

  /** Reads an image of an OME-TIFF from all its files. */
  static OpenedImage read(OmeImage image) throws IOException {
    Map<File, Integer> counts = new LinkedHashMap<>();
    List<TiffPage> all = new ArrayList<>();
    for (File part : image.files()) {
      List<TiffPage> pages = new Tiff(part).pages;
      counts.put(part, pages.size());
      all.addAll(pages);
    }
    Tiff tiff = new Tiff(image.files().get(0));
    OpenedImage opened = tiff.decoded(all, image.order(counts, tiff.stack.facts), false);
    VoxelSize stated = image.voxel();
    opened.facts().voxel = stated == null ? opened.facts().voxel : stated;
    return opened;
  }

  /** Returns whether a file has one slice and one frame. */
  static boolean isPlane(File file) throws IOException {
    Tiff tiff = new Tiff(file);
    FileFacts unheard = new FileFacts();
    double pages = Math.max(tiff.largest(unheard).size(), tiff.planesInOnePage());
    return pages <= Unreadable.MAX_PLANES
        && tiff.description.order((int) pages, unheard).channels == pages;
  }

  private OpenedImage image() throws IOException {
    if (first.has(ZEISS_LSM)) {
      throw ForeignFormats.needsBioFormats(file, "a Zeiss LSM");
    }
    TiffPage page = pages.get(0);
    double hidden = planesInOnePage();
    long planes = planesForImageJ();
    double raw = Math.max(hidden, planes);
    if (raw > 0) {
      Unreadable.requireSize(file, page.width, page.height, raw);
      Unreadable.requireLength(file, page.start() + raw * page.height * page.rowBytes());
    }
    int bytes = page.samples == 3 && page.bits == 8 ? 4 : page.samples * page.type().keptBytes();
    if (planes == 1
        || (planes > 1
            && (isPrivateStack() || PlaneStack.fits(raw * bytes * page.width * page.height)))) {
      Unreadable.requireRoom(file, page.width, page.height, planes, bytes, 0);
      return OpenedImage.of(QuietOpener.read(file, planes));
    } else if (hidden > 1) {
      return decoded(pages, description.order((int) hidden, stack.facts), true);
    }
    List<TiffPage> kept = largest(stack.facts);
    return decoded(kept, description.order(kept.size(), stack.facts), false);
  }

  /** Returns how many planes lie end to end behind the only page, or 0 if it is not such a file. */
  private double planesInOnePage() throws IOException {
    TiffPage page = pages.get(0);
    return pages.size() > 1 || page.start() < 0
        ? 0
        : Math.max(planesForImageJ(), description.truncatedPlanes(page));
  }

  private boolean isPrivateStack() {
    return pages.size() == 1 && Arrays.stream(PRIVATE_STACKS).anyMatch(first::has);
  }

  /** Returns the number of planes if they lie end to end as ImageJ assumes, and otherwise 0. */
  private long planesForImageJ() throws IOException {
    TiffPage page = pages.get(0);
    long start = page.start();
    SampleType type = page.type();
    boolean grey = page.samples == 1 && (type.keptBytes() < 4 || type == SampleType.FLOAT32);
    boolean rgb = page.samples == 3 && page.photometric == TiffPage.RGB && page.bits == 8;
    if (first.big || start < 0 || !(grey || rgb) || first.has(TiffDirectory.NO_DATA)) {
      return 0;
    } else if (isPrivateStack()) {
      FileInfo[] parts = QuietOpener.tiffInfo(file);
      return parts.length == 0 ? 1 : Math.max(1, parts[0].nImages);
    }
    for (int i = 1; i < pages.size(); i++) {
      if (pages.get(i).start() != start + i * page.rowBytes() * page.height) {
        return 0;
      }
    }
    // A program that copies one page may keep the description, but puts its tags after the pixels.
    long planes = description.imageJPlanes();
    return planes == pages.size() || (pages.size() == 1 && first.position < start) ? planes : 0;
  }

  /**
   * Takes pages and their order, or with {@code inOnePage} one page and the order of its planes.
   */
  private OpenedImage decoded(List<TiffPage> all, PageOrder order, boolean inOnePage)
      throws IOException {
    List<TiffPage> ordered =
        inOnePage
            ? all
            : Arrays.stream(order.pages).mapToObj(all::get).collect(Collectors.toList());
    TiffPage model = ordered.get(0);
    double working = 0;
    for (TiffPage page : ordered) {
      page.requireReadable();
      working = Math.max(working, page.workingBytes());
      if (page.width != model.width || page.height != model.height || !page.isOfSameType(model)) {
        throw Unreadable.unsupported(
            file, "has pages of different types", "Split it into files, as \"tiffsplit\" does.");
      }
    }
    TiffPage opacity = maskOf(ordered);
    Alpha alpha = opacity != null ? Alpha.STRAIGHT : model.alpha();
    double bytes = model.samples * model.type().keptBytes();
    boolean repacked = alpha != Alpha.NONE || (model.bits <= 8 && model.model().bands > 1);
    double kept = !repacked ? bytes : model.bits <= 8 ? 4 : 4 * model.samples;
    working += repacked ? bytes * model.width * model.height : 0;
    Unreadable.requireRoom(file, model.width, model.height, 1, kept, working);

    stack.facts.palette = model.palette();
    stack.facts.black = description.black(model);

    double noData = description.noData();
    double[] line = description.gdalLine();
    // ImageJ keeps no straight line beside 32-bit values, so it is applied to them.
    boolean scaled =
        model.samples == 1 && model.type().keptBytes() == 4 && (line[0] != 0 || line[1] != 1);
    stack.facts.noData = scaled ? Double.NaN : noData;
    OpenedImage opened =
        stack.build(
            file,
            order.channels,
            order.slices,
            order.frames,
            index -> {
              TiffPage page = ordered.get(inOnePage ? 0 : index);
              Band[] bands =
                  page.decode(
                      first.has(TiffDirectory.NO_DATA) ? noData : 0,
                      inOnePage ? order.pages[index] : 0);
              bands[0] = scaled ? bands[0].scaled(line[1], line[0], noData) : bands[0];
              if (opacity != null) {
                bands = Arrays.copyOf(bands, bands.length + 1);
                bands[bands.length - 1] = opacity.decode(0, 0)[0];
              }
              stack.add(bands, model.model(), alpha);
            });
    opened.facts().voxel = description.voxel();
    description.calibrateValues(opened.image);
    if (description.isImageJ()) {
      opened.facts().palette = null;
      addMetadata(opened.image);
    }
    return opened;
  }

  /** Returns the pages that are as large as any. The others are previews or labels. */
  private List<TiffPage> largest(FileFacts facts) {
    TiffPage top = pages.get(0);
    for (TiffPage page : pages) {
      top = (long) page.width * page.height > (long) top.width * top.height ? page : top;
    }
    List<TiffPage> kept = new ArrayList<>();
    for (TiffPage page : pages) {
      if (page.width == top.width && page.height == top.height) {
        kept.add(page);
      }
    }
    if (kept.size() < pages.size()) {
      facts.warn(ImageWarning.SMALLER_PAGES, pages.size(), kept.size());
    }
    return kept;
  }

  /** Returns the page that says which pixels of a single image hold data, as GDAL writes it. */
  private @Nullable TiffPage maskOf(List<TiffPage> images) throws IOException {
    TiffPage found = mask;
    TiffPage image = images.get(0);
    if (found == null || images.size() > 1 || image.alpha() != Alpha.NONE) {
      return null;
    }
    found.requireReadable();
    return found.width == image.width && found.height == image.height ? found : null;
  }

  /** Adds the recipe, properties and ROI to an image of ImageJ's that we decoded. */
  private void addMetadata(ImagePlus image) {
    if (!first.has(IMAGEJ_METADATA)) {
      return;
    }
    try {
      FileInfo[] parts = new TiffDecoder("", file.getAbsolutePath()).getTiffInfo();
      FileInfo info = parts == null ? new FileInfo() : parts[0];
      boolean garbled = info.intelByteOrder && info.info != null;
      image.setProperty("Info", garbled ? WholeInfo.of(file, info.info) : info.info);
      image.setProperties(info.properties);
      if (info.roi != null) {
        image.setRoi(RoiDecoder.openFromByteArray(info.roi));
      }
    } catch (IOException tiled) {
      image.setProperty("Info", null);
    }
  }
}
