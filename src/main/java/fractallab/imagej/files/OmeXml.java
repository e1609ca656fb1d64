package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import java.io.File;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The axes and voxel of the first image that an OME-TIFF holds. */
final class OmeXml {
  private static final String FILE = "FileName";
  private static final String UUID = "UUID";

  private final File file;
  private String uuid = "";
  private final List<Series> all = new ArrayList<>();

  /** The attributes of a Pixels element, and of its TiffData elements that are about this file. */
  private static final class Series {
    final Map<String, String> pixels;
    final List<Map<String, String>> blocks = new ArrayList<>();
    final List<String> channels = new ArrayList<>();
    boolean elsewhere;
    int samples = 1;

    Series(Map<String, String> pixels) {
      this.pixels = pixels;
    }
  }

  private OmeXml(File file) {
    this.file = file;
  }

  /** Returns what a description says if it is OME-XML about pixels, and otherwise none. */
  static @Nullable OmeXml of(File file, String description) {
    if (!description.startsWith("<") || !description.contains("openmicroscopy.org")) {
      return null;
    }
    OmeXml ome = new OmeXml(file);
    XMLInputFactory factory = XMLInputFactory.newInstance();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      ome.parse(factory.createXMLStreamReader(new StringReader(description)));
    } catch (XMLStreamException e) {
      throw Unreadable.damaged(file, "its OME-XML, which names its axes, is not well-formed");
    }
    ome.all.removeIf(series -> series.elsewhere && series.blocks.isEmpty());
    return ome.all.isEmpty() ? null : ome;
  }

  /** Returns the names of the channels, or none if each has several colours. */
  List<String> channelNames() {
    return all.get(0).samples == 1 ? all.get(0).channels : Collections.emptyList();
  }

  /** Returns the voxel, if the width of a pixel is given. */
  @Nullable VoxelSize voxel() {
    Map<String, String> pixels = all.get(0).pixels;
    double[] sides = new double[3];
    String[] units = new String[3];
    for (int axis = 0; axis < 3; axis++) {
      String key = "PhysicalSize" + "XYZ".charAt(axis);
      sides[axis] = number(pixels.getOrDefault(key, ""), Double.NaN);
      units[axis] = pixels.getOrDefault(key + "Unit", "µm");
    }
    return sides[0] > 0 ? VoxelSize.of(sides, units[0], units[1], units[2]) : null;
  }

  /** Returns the arrangement of the planes that are in this file, which has so many pages. */
  PageOrder order(int pages, FileFacts facts) {
    Series series = all.get(0);
    String axes = series.pixels.getOrDefault("DimensionOrder", "XYCZT").replace("XY", "");
    int[] extents = new int[3];
    Arrays.setAll(extents, i -> whole(series.pixels, "Size" + PageOrder.AXES.charAt(i), 1));
    extents[0] = Math.max(1, extents[0] / series.samples);
    double total = (double) extents[0] * extents[1] * extents[2];
    if (!axes.matches("CZT|CTZ|ZCT|ZTC|TCZ|TZC") || total < 1 || total > Integer.MAX_VALUE) {
      throw Unreadable.damaged(file, "its OME-XML gives impossible axes");
    }
    Map<Integer, Integer> pageOf = pagesOfPlanes(series, axes, extents, pages);
    int[] present = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      present[axis] =
          (int)
              pageOf.keySet().stream()
                  .map(plane -> PageOrder.position(PageOrder.AXES, extents, plane)[along])
                  .distinct()
                  .count();
    }
    if (pageOf.isEmpty()
        || (double) present[0] * present[1] * present[2] != pageOf.size()
        || (pageOf.size() < total && !series.elsewhere)) {
      throw Unreadable.damaged(
          file, "it holds " + pageOf.size() + " of the " + (long) total + " planes in its OME-XML");
    } else if (present[1] < extents[1] && present[1] > 1) {
      facts.warn(ImageWarning.OTHER_FILES);
    }
    if (all.size() > 1) {
      facts.warn(ImageWarning.OTHER_SERIES, all.size());
    }
    return new PageOrder(present, pageOf.values().stream().mapToInt(page -> page).toArray());
  }

  /** Maps each plane's number in ImageJ's order to its page. */
  private static Map<Integer, Integer> pagesOfPlanes(
      Series series, String axes, int[] extents, int pages) {
    List<Map<String, String>> blocks = new ArrayList<>(series.blocks);
    if (blocks.isEmpty()) {
      blocks.add(new HashMap<>());
    }
    Map<Integer, Integer> pageOf = new TreeMap<>();
    int total = extents[0] * extents[1] * extents[2];
    for (Map<String, String> block : blocks) {
      int[] start = new int[3];
      Arrays.setAll(start, i -> whole(block, "First" + PageOrder.AXES.charAt(i), 0));
      int plane = Math.max(0, PageOrder.index(axes, extents, start));
      int page = whole(block, "IFD", 0);
      int count = whole(block, "PlaneCount", block.containsKey("IFD") ? 1 : pages);
      for (int i = 0; i < count && i < pages - page && i < total - plane; i++) {
        int[] position = PageOrder.position(axes, extents, plane + i);
        pageOf.put(PageOrder.index(PageOrder.AXES, extents, position), page + i);
      }
    }
    return pageOf;
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = xml.getLocalName();
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
      Series series = all.isEmpty() ? null : all.get(all.size() - 1);
      if (name.equals("OME")) {
        uuid = attributes.getOrDefault(UUID, "");
      } else if (name.equals("Pixels")) {
        all.add(new Series(attributes));
      } else if (series != null && name.equals("Channel")) {
        series.channels.add(attributes.getOrDefault("Name", ""));
        series.samples = Math.max(1, whole(attributes, "SamplesPerPixel", 1));
      } else if (series != null && name.equals("TiffData")) {
        series.blocks.add(attributes);
      } else if (series != null && name.equals(UUID) && !series.blocks.isEmpty()) {
        boolean named = file.getName().equals(attributes.get(FILE));
        if (!xml.getElementText().trim().equals(uuid) && !named) {
          series.blocks.remove(series.blocks.size() - 1);
          series.elsewhere = true;
        }
      }
    }
  }

  private static int whole(Map<String, String> attributes, String key, int otherwise) {
    return (int) Math.max(0, number(attributes.getOrDefault(key, ""), otherwise));
  }
}
