package fractallab.interactive;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.ifs.read.IfsFile;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A design as an entry of a Fractint library, which every IFS command reads. The frame and the
 * variations stand in comments, so that the editor opens the file as it was saved.
 */
final class DesignFile {
  private static final Pattern FRAME = Pattern.compile("(?m)^\\s*; frame ([^\\r\\n]*)");
  private static final Pattern VARIATIONS =
      Pattern.compile("(?m)^\\s*; variations of map (\\d{1,3}): ([^\\r\\n]*)");

  /** Fractint reads no longer names. */
  private static final int MAX_NAME = 18;

  private DesignFile() {}

  static String write(String name, Design design) {
    String safe = name.replaceAll("[^A-Za-z0-9_-]", "_").replaceFirst("(?i)^(comment|)$", "ifs");
    StringBuilder text = new StringBuilder(safe.substring(0, Math.min(MAX_NAME, safe.length())));
    Bounds frame = design.frame;
    text.append(" { ; a b c d e f p\n  ; frame ");
    text.append(Design.text(new double[] {frame.xmin, frame.xmax, frame.ymin, frame.ymax}));
    for (int i = 0; i < design.size(); i++) {
      if (!design.variations(i).isEmpty()) {
        text.append("\n  ; variations of map ").append(i + 1).append(": ");
        text.append(design.variations(i));
      }
    }
    design.rows().forEach(row -> text.append("\n  ").append(Design.text(row)));
    return text.append("\n  }\n").toString();
  }

  /** Returns the systems in a file of any form that Chaos Game reads. */
  static IfsFile open(Source source) {
    if (source.text().contains("<xform")) {
      throw source.refuse(
          "this is a flame file, which Fractal Flame draws; the editor opens IFS files.");
    }
    return new IfsFile(source);
  }

  /** Reads an entry. The editor's comments count only in a file of one entry, as it saves them. */
  static Design read(Source source, int index, Job job) {
    IfsFile file = open(source);
    Design design = Design.of(file.names().get(index), file.read(index, job));
    String text = file.names().size() == 1 ? source.text() : "";
    Matcher frame = FRAME.matcher(text);
    if (frame.find()) {
      double[] edges =
          Arrays.stream(frame.group(1).trim().split(" +", -1))
              .mapToDouble(Numbers::parse)
              .toArray();
      if (edges.length == 4 && isSpan(edges[0], edges[1]) && isSpan(edges[2], edges[3])) {
        design = design.withFrame(new Bounds(edges[0], edges[1], edges[2], edges[3]));
      }
    }
    for (Matcher line = VARIATIONS.matcher(text); line.find(); ) {
      int map = Integer.parseInt(line.group(1)) - 1;
      design = map >= 0 && map < design.size() ? design.withVariations(map, line.group(2)) : design;
    }
    return design;
  }

  private static boolean isSpan(double low, double high) {
    return high - low > Math.max(1e-100, 1e-10 * Math.abs(low)) && high - low < 1e100;
  }
}
