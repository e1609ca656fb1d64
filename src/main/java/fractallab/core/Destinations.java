package fractallab.core;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The files that one run is to write, so that none of its results replaces another. */
public final class Destinations {
  private final Map<File, String> keys = new HashMap<>();

  /** Starts with no file. */
  public Destinations() {}

  /**
   * Notes that a key writes a file. One key may name a file twice.
   *
   * @throws Refusal if another key writes that file, by whichever path or link
   */
  public void claim(String key, File file) {
    String earlier = keys.put(canonical(file), key);
    if (earlier != null && !earlier.equals(key)) {
      throw Refusal.of(
          "%s and %s would both be written to %s; give each its own name.", earlier, key, file);
    }
  }

  private static File canonical(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      throw Refusal.of("Cannot write %s: %s.", file, String.valueOf(e.getMessage()));
    }
  }
}
