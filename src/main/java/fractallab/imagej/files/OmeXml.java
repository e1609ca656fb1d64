package fractallab.imagej.files;

import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds the images of an OME-TIFF, whose XML may lie in another file and name further ones. */
final class OmeXml {
  private static final String UUID = "UUID";
  private static final int MAX_COMPANION = 256 << 20;

  /** The file that holds the XML. */
  private final File holder;

  private final List<OmeImage> images = new ArrayList<>();

  /** The file of each UUID that is known whatever the XML calls it, since files get renamed. */
  private final Map<String, File> known;

  private String metadataFile = "";

  private OmeXml(File holder, String text, Map<String, File> known) {
    this.holder = holder;
    this.known = known;
    XMLInputFactory factory = XMLInputFactory.newInstance();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      parse(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      throw Unreadable.damaged(holder, "its OME-XML, which names its axes, is not well-formed");
    }
    for (OmeImage image : images) {
      image.alone = images.size() == 1;
      if (image.blocks.isEmpty() && image.index == 0) {
        image.blocks.add(new OmeImage.Block(Collections.emptyMap(), holder));
      }
    }
  }

  static boolean isOme(String description) {
    return description.startsWith("<") && description.contains("openmicroscopy.org");
  }

  /**
   * Returns the images that have planes in a TIFF with this description, or that share a file with
   * one that has. There are none unless it is OME-XML.
   */
  static List<OmeImage> ofTiff(File file, String description) throws IOException {
    if (!isOme(description)) {
      return Collections.emptyList();
    }
    OmeXml ome = new OmeXml(file, description, new HashMap<>());
    if (!ome.metadataFile.isEmpty()) {
      File other = ome.beside(ome.metadataFile);
      if (!other.isFile()) {
        throw Refusal.of(
            "%s names its axes in %s; put that file beside it.", file, other.getName());
      }
      ome = new OmeXml(other, text(other), ome.known);
    }
    Set<File> files = new HashSet<>(Collections.singleton(file));
    List<OmeImage> linked = Collections.emptyList();
    for (int before = 0; before < files.size(); ) {
      before = files.size();
      linked =
          ome.images.stream()
              .filter(image -> image.blocks.stream().anyMatch(block -> files.contains(block.file)))
              .collect(Collectors.toList());
      linked.forEach(image -> image.blocks.forEach(block -> files.add(block.file)));
    }
    return linked;
  }

  /** Returns those images of a companion file whose TIFFs are there. */
  static List<OmeImage> ofCompanion(File file) throws IOException {
    List<OmeImage> images = new OmeXml(file, text(file), new HashMap<>()).images;
    images.removeIf(image -> image.files().isEmpty() || image.files().contains(file));
    return images;
  }

  private static String text(File file) throws IOException {
    if (file.getName().matches("(?is).*[.](ome|xml)")) {
      byte[] bytes = Streams.start(file, (int) Math.min(file.length(), MAX_COMPANION));
      return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
    return TiffDirectory.first(file).text(TiffDirectory.DESCRIPTION);
  }

  private File beside(String name) {
    return new File(holder.getParentFile(), name);
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException {
    String title = "";
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = xml.getLocalName();
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
      OmeImage image = images.isEmpty() ? null : images.get(images.size() - 1);
      if (name.equals("OME")) {
        known.put(attributes.getOrDefault(UUID, ""), holder);
      } else if (name.equals("BinaryOnly")) {
        metadataFile = attributes.getOrDefault("MetadataFile", "");
      } else if (name.equals("Image")) {
        title = attributes.getOrDefault("Name", "");
      } else if (name.equals("Pixels")) {
        images.add(new OmeImage(holder, images.size(), title, attributes));
      } else if (image != null && name.equals("Channel")) {
        image.channels.add(attributes.getOrDefault("Name", ""));
        image.samples = Math.max(1, OmeImage.whole(attributes, "SamplesPerPixel", 1));
      } else if (image != null && name.equals("TiffData")) {
        image.blocks.add(new OmeImage.Block(attributes, holder));
      } else if (image != null && name.equals(UUID) && !image.blocks.isEmpty()) {
        String id = xml.getElementText().trim();
        image.blocks.get(image.blocks.size() - 1).file =
            known.getOrDefault(id, beside(attributes.getOrDefault("FileName", id)));
      }
    }
  }
}
