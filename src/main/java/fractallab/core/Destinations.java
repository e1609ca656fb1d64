package fractallab.core;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Guards the files that one run writes. None may be a file that the run reads, no result may
 * replace another, and text may not replace an image.
 */
public final class Destinations {
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?i)[.](tiff?|tf[28]|btf|stk|lsm|png|jpe?g|jp2|gif|bmp|tga|p[bgpn]m|webp|dcm|dicom|fits?|fts"
              + "|nii|nii[.]gz|hdr|img|nrrd|mh[ad]|mrc|czi|nd2|lif|oi[bfr]|vsi|ims|i[cd]s|avi|raw|zip)$");

  private final Set<Object> inputs;
  private final Map<File, String> keys = new HashMap<>();

  /** Takes the files that the run reads. The cost of a check does not grow with their number. */
  public Destinations(List<File> read) {
    this(
        read.stream().filter(File::isFile).map(Destinations::identity).collect(Collectors.toSet()));
  }

  private Destinations(Set<Object> inputs) {
    this.inputs = inputs;
  }

  /** Returns a guard of the same inputs in which no file is claimed yet. */
  public Destinations anew() {
    return new Destinations(inputs);
  }

  /**
   * Notes that a key writes a file. One key may name a file twice.
   *
   * @throws Refusal if the file cannot be written, is read by the run, or is another key's
   */
  public void claim(String key, File file) {
    check(file);
    String earlier = keys.put(canonical(file), key);
    if (earlier != null && !earlier.equals(key)) {
      throw Refusal.of(
          "%s and %s would both be written to %s; give each its own name.", earlier, key, file);
    }
  }

  /** Notes as {@link #claim} does that a key writes a table, a report or other text. */
  public void claimForText(String key, File file) {
    claim(key, file);
    if (IMAGE.matcher(file.getName()).find() || isBinary(file)) {
      throw Refusal.of(
          "Cannot write %s: %s writes text, and that is the name of an image or of other data;"
              + " choose another name.",
          file, key);
    }
  }

  /** Refuses a file that cannot be written, or that the run reads, by whichever path or link. */
  public void check(File file) {
    SafeFiles.requireWritable(file);
    if (file.isFile() && inputs.contains(identity(file))) {
      throw Refusal.of("Cannot write %s: this run reads it; choose another name.", file);
    }
  }

  /**
   * Returns whether a file is there and holds a zero byte early on, as only UTF-16 does of text.
   */
  public static boolean isBinary(File file) {
    byte[] start = new byte[512];
    try (InputStream in = Files.newInputStream(file.toPath())) {
      String text = new String(start, 0, Math.max(0, in.read(start)), StandardCharsets.ISO_8859_1);
      return text.indexOf(0) >= 0 && !text.startsWith("\u00ff\u00fe");
    } catch (IOException absent) {
      return false;
    }
  }

  /** What is equal for all names of one file. */
  private static Object identity(File file) {
    try {
      Object key = Files.readAttributes(file.toPath(), BasicFileAttributes.class).fileKey();
      return key == null ? file.toPath().toRealPath() : key;
    } catch (IOException e) {
      throw Refusal.of("The file %s cannot be read.", file);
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
