package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One image of OME-XML: its axes and voxel, and the pages of the TIFFs that hold its planes. */
final class OmeImage {
  /** A TiffData element. */
  static final class Block {
    final Map<String, String> attributes;
    File file;

    Block(Map<String, String> attributes, File file) {
      this.attributes = attributes;
      this.file = file;
    }
  }

  /** The file that holds the XML. */
  final File described;

  /** Its place among the XML's images, from 0. */
  final int index;

  final String name;
  final List<Block> blocks = new ArrayList<>();
  final List<String> channels = new ArrayList<>();
  int samples = 1;

  /** Whether the XML describes no other image. */
  boolean alone;

  private final Map<String, String> pixels;

  OmeImage(File described, int index, String name, Map<String, String> pixels) {
    this.described = described;
    this.index = index;
    this.name = name;
    this.pixels = pixels;
  }

  /** Returns those of its files that are there. */
  List<File> files() {
    return blocks.stream()
        .map(block -> block.file)
        .distinct()
        .filter(File::isFile)
        .collect(Collectors.toList());
  }

  /** Returns whether it is the only image, and has one slice and one frame. */
  boolean isLonePlane() {
    return alone && whole(pixels, "SizeZ", 1) == 1 && whole(pixels, "SizeT", 1) == 1;
  }

  /** Returns the voxel, if the width of a pixel is given. */
  @Nullable VoxelSize voxel() {
    double[] sides = new double[3];
    String[] units = new String[3];
    for (int axis = 0; axis < 3; axis++) {
      String key = "PhysicalSize" + "XYZ".charAt(axis);
      sides[axis] = number(pixels.getOrDefault(key, ""), Double.NaN);
      units[axis] = pixels.getOrDefault(key + "Unit", "µm");
    }
    return sides[0] > 0 ? VoxelSize.of(sides, units[0], units[1], units[2]) : null;
  }

  /**
   * Returns the arrangement of the planes that lie in some files. Their pages are numbered through
   * all of them.
   *
   * @param pages the number of pages of each file, in order
   */
  PageOrder order(Map<File, Integer> pages, FileFacts facts) {
    facts.channelNames = samples == 1 ? channels : Collections.emptyList();
    String axes = pixels.getOrDefault("DimensionOrder", "XYCZT").replace("XY", "");
    int[] extents = new int[3];
    Arrays.setAll(extents, i -> whole(pixels, "Size" + PageOrder.AXES.charAt(i), 1));
    extents[0] = Math.max(1, extents[0] / samples);
    double total = (double) extents[0] * extents[1] * extents[2];
    if (!axes.matches("CZT|CTZ|ZCT|ZTC|TCZ|TZC") || total < 1 || total > Integer.MAX_VALUE) {
      throw Unreadable.damaged(described, "its OME-XML gives impossible axes");
    }
    Map<Integer, Integer> pageOf = pagesOfPlanes(axes, extents, pages);
    int[] present = new int[3];
    Arrays.setAll(
        present,
        axis ->
            (int)
                pageOf.keySet().stream()
                    .map(plane -> PageOrder.position(PageOrder.AXES, extents, plane)[axis])
                    .distinct()
                    .count());
    Optional<String> absent =
        blocks.stream()
            .map(block -> block.file)
            .filter(file -> !pages.containsKey(file))
            .map(File::getName)
            .findFirst();
    if (pageOf.isEmpty()
        || (double) present[0] * present[1] * present[2] != pageOf.size()
        || (pageOf.size() < total && !absent.isPresent())) {
      throw Unreadable.damaged(
          described,
          "it holds "
              + pageOf.size()
              + " of the "
              + (long) total
              + " planes in its OME-XML"
              + absent.map(file -> ", and " + file + " is missing").orElse(""));
    } else if (absent.isPresent()) {
      facts.warn(ImageWarning.OTHER_FILES, absent.get());
      if (present[1] < extents[1]) {
        facts.unevenSlices =
            described + " lacks slices of its volume; put " + absent.get() + " beside it.";
      }
    }
    return new PageOrder(present, pageOf.values().stream().mapToInt(page -> page).toArray());
  }

  /** Maps each plane's number in ImageJ's order to its page. */
  private Map<Integer, Integer> pagesOfPlanes(
      String axes, int[] extents, Map<File, Integer> pages) {
    Map<File, Integer> before = new HashMap<>();
    int sum = 0;
    for (Map.Entry<File, Integer> file : pages.entrySet()) {
      before.put(file.getKey(), sum);
      sum += file.getValue();
    }
    Map<Integer, Integer> pageOf = new TreeMap<>();
    int total = extents[0] * extents[1] * extents[2];
    for (Block block : blocks) {
      int[] start = new int[3];
      Arrays.setAll(start, i -> whole(block.attributes, "First" + PageOrder.AXES.charAt(i), 0));
      int plane = Math.max(0, PageOrder.index(axes, extents, start));
      int inFile = pages.getOrDefault(block.file, 0);
      int page = whole(block.attributes, "IFD", 0);
      int count =
          whole(block.attributes, "PlaneCount", block.attributes.containsKey("IFD") ? 1 : inFile);
      for (int i = 0; i < count && i < inFile - page && i < total - plane; i++) {
        int[] position = PageOrder.position(axes, extents, plane + i);
        pageOf.put(
            PageOrder.index(PageOrder.AXES, extents, position),
            before.getOrDefault(block.file, 0) + page + i);
      }
    }
    return pageOf;
  }

  static int whole(Map<String, String> attributes, String key, int otherwise) {
    return (int) Math.max(0, number(attributes.getOrDefault(key, ""), otherwise));
  }
}
