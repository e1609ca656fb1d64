package fractallab.imagej;

import fractallab.run.Setting;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a dialog says in place of the keys and tokens that macros use. */
final class Wording {
  /** A choice's words, by {@code key=token} or, where the key makes no difference, by token. */
  private static final Map<String, String> CHOICES =
      table(
          "result=density: Hits per pixel",
          "result=coverage: Share of each pixel covered",
          "result=mask: Black and white mask",
          "result=picture: Finished colour picture",
          "result=per-map: A channel for each map",
          "result=values: Escape counts or distances",
          "result=boundary: Mask of the boundary",
          "result=overlay: Overlay of image and attractor",
          "result=chaos-game: Chaos Game in the image's frame",
          "result=height: Heights",
          "probabilities=given: As given",
          "probabilities=uniform: All equal",
          "probabilities=determinant: By area",
          "probabilities=adaptive: Tuned to fill the picture",
          "mode=sets: Copies of a shape",
          "mode=copier: Copies of an image",
          "mode=adaptive: The measure, without noise",
          "method=corrected: Corrected fit",
          "method=line: Straight line",
          "method=classic: As ImageJ counts",
          "method=direct: Ordinary arithmetic",
          "method=perturbation: Deep zoom",
          "method=bilinear: Deep zoom, skipping steps",
          "method=flame: As a flame",
          "method=log: Logarithm of the hits",
          "region=selection: The selection",
          "region=manager: Each ROI in the ROI Manager",
          "region=image: The whole image",
          "stack=slices: Each slice",
          "stack=current: The slice on display",
          "stack=volume: One volume",
          "mass=mask: 1 in the foreground",
          "mass=values: The pixel's value",
          "curve=dq: Dimension against q",
          "curve=tau: τ against q",
          "curve=spectrum: Spectrum f(α)",
          "blend=mean: Mean of its points",
          "blend=last: Its last point's",
          "shape=dla: Diffusion-limited aggregate",
          "auto: Automatic",
          "fern-3d: Fern in 3D",
          "levy: Lévy curve",
          "sierpinski: Sierpinski gasket",
          "carpet: Sierpinski carpet",
          "menger: Menger sponge",
          "scheme=sp: SP",
          "scheme=cr: CR");

  /** Keys that are no English words, and so stand for a field wherever a sentence has them. */
  private static final String COINED =
      "[xyz]m(in|ax)|c?re|c?im|rois|lut|m(in|ax)(size|box|lag|radius)|start([xyz]|span)"
          + "|to(preset|file|entry|maps)|q(min|max|step)|nodata|estimator(min|curve)";

  /** A user's quoted text, or else a word with the value that it may be given. */
  private static final Pattern MENTION =
      Pattern.compile(
          "\"[^\"]*\"|(?<![\\w./\\\\=-])([a-z][a-z0-9]*)(?:=([\\w*-]+))?(?![\\w/\\\\=-]|\\.\\w)");

  /** A field's label with its key, of which a dialog needs only the label. */
  private static final Pattern KEY_AFTER_LABEL =
      Pattern.compile("\"([A-Z][^\"]*)\" \\([a-z][a-z0-9]*(?:=[\\w*-]+)?\\)");

  private Wording() {}

  /** Returns a choice in plain words. Words that do not give the token away are followed by it. */
  static String choice(String key, String token) {
    String words = words(key, token);
    String stem = token.split("[-\\d]", 2)[0];
    return words.toLowerCase(Locale.ROOT).contains(stem) ? words : words + " (" + token + ")";
  }

  /** Returns a refusal or warning with the fields' labels in place of their keys. */
  static String sentence(String sentence, Iterable<Setting> settings) {
    String text = KEY_AFTER_LABEL.matcher(sentence).replaceAll("“$1”");
    Map<String, Setting> byKey = new HashMap<>();
    settings.forEach(setting -> byKey.put(setting.key(), setting));
    StringBuilder plain = new StringBuilder();
    int done = 0;
    for (Matcher found = MENTION.matcher(text); found.find(); ) {
      Setting setting = found.group(1) == null ? null : byKey.get(found.group(1));
      String value = found.group(2);
      // A sentence starts in lower case only with a key.
      if (setting != null
          && (found.start() == 0 || value != null || setting.key().matches(COINED))) {
        plain.append(text, done, found.start()).append('“').append(name(setting));
        if (value != null) {
          plain
              .append(": ")
              .append(setting.choices().contains(value) ? words(setting.key(), value) : value);
        }
        plain.append('”');
        done = found.end();
      }
    }
    return plain.append(text.substring(done)).toString();
  }

  /** Returns a choice in plain words. */
  static String words(String key, String token) {
    String spaced = token.replace('-', ' ').replaceAll("(?<=[a-z])(?=\\d)", " ");
    return CHOICES.getOrDefault(
        key + "=" + token, CHOICES.getOrDefault(token, capitalised(spaced)));
  }

  /** Returns a field's label without the word that joins it to the one above, and without units. */
  private static String name(Setting setting) {
    return capitalised(setting.label().replaceAll("^(or|and) | \\(.*\\)$", ""));
  }

  private static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static Map<String, String> table(String... lines) {
    return Arrays.stream(lines)
        .map(line -> line.split(": ", 2))
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
  }
}
