package fractallab.flame.read;

import fractallab.text.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The palettes that a flame may name by number, from flam3's own file where that is installed. The
 * file is read when the first palette is asked for.
 */
public final class NumberedPalettes {
  /** The environment variable by which flam3 is told where its file is. */
  static final String VARIABLE = "flam3_palettes";

  /** flam3 itself has about 700. */
  static final int HIGHEST = 9999;

  private final Map<String, String> byNumber = new HashMap<>();
  private boolean searched;

  /** Nothing is read yet. */
  public NumberedPalettes() {}

  /** A palette as hex digits, 00RRGGBB for each colour, or the empty string if it is not found. */
  public String find(int number) {
    if (!searched) {
      searched = true;
      places().stream().filter(File::isFile).findFirst().ifPresent(this::read);
    }
    return byNumber.getOrDefault(Integer.toString(number), "");
  }

  private static List<File> places() {
    List<File> places = new ArrayList<>();
    String named = System.getenv(VARIABLE);
    if (named != null) {
      places.add(new File(named));
    }
    for (String prefix : new String[] {"/usr", "/usr/local", "/opt/homebrew", "/opt/local"}) {
      places.add(new File(prefix, "share/flam3/flam3-palettes.xml"));
    }
    return places;
  }

  private void read(File file) {
    Tags tags = new Tags(Source.read(file));
    for (Tag tag = tags.next(); tag != null; tag = tags.next()) {
      byNumber.put(tag.text("number"), tag.text("data"));
    }
  }
}
