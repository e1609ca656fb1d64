package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.escape.JuliaPreset;
import fractallab.escape.Point;
import fractallab.ifs.IfsPreset;
import fractallab.inversion.CirclePreset;
import fractallab.inversion.StarPreset;
import fractallab.inversion.circle.CircleFormat;
import fractallab.inversion.star.SifFormat;
import fractallab.lsystem.GrammarPreset;
import fractallab.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A command's chosen preset, written out as its other keys take it, for a dialog to show. */
public final class PresetTexts {
  /** Enough digits for any picture, and few enough to read. */
  private static final int DIGITS = 6;

  private PresetTexts() {}

  /** Returns, by key, the texts that draw what the presets draw; empty where none is chosen. */
  public static Map<String, String> of(LabCommand command) {
    Map<String, String> values = new HashMap<>();
    command.settings().forEach(setting -> values.put(setting.key(), setting.text()));
    UnaryOperator<String> value = key -> values.getOrDefault(key, "");
    String preset = value.apply(command instanceof FractalFlame ? "ifs" : "preset");
    Map<String, String> texts = new HashMap<>();
    if (values.containsKey("maps")) {
      texts.put("maps", preset.isEmpty() ? "" : maps(preset));
    }
    if (values.containsKey("tomaps")) {
      texts.put("tomaps", command.applies("topreset") ? maps(value.apply("topreset")) : "");
    }
    if (command instanceof LSystem) {
      texts.put(
          "rules", preset.isEmpty() ? "" : Names.constant(GrammarPreset.class, preset).text());
    } else if (command instanceof JuliaSet) {
      Point c = preset.isEmpty() ? null : Names.constant(JuliaPreset.class, preset).constant();
      boolean replaced = !value.apply("cre").isEmpty() || !value.apply("cim").isEmpty();
      texts.put("cre", c == null || replaced ? "" : Digits.exact(c.re));
      texts.put("cim", c == null || replaced ? "" : Digits.exact(c.im));
    } else if (command instanceof CircleInversion) {
      texts.put("circles", preset.isEmpty() ? "" : circles(preset, value));
    } else if (command instanceof StarInversion) {
      texts.put(
          "sets",
          preset.isEmpty()
              ? ""
              : SifFormat.write(Names.constant(StarPreset.class, preset).sets()).trim());
    }
    return texts;
  }

  /** Returns a row for each map, with the columns lined up. */
  private static String maps(String preset) {
    List<double[]> rows = Names.constant(IfsPreset.class, preset).system().rows();
    String[] lines = new String[rows.size()];
    Arrays.fill(lines, "");
    for (int column = 0; column < rows.get(0).length; column++) {
      int start = Arrays.stream(lines).mapToInt(String::length).max().orElse(0);
      for (int i = 0; i < lines.length; i++) {
        double number = rows.get(i)[column];
        String before =
            column == 0 ? "" : String.format(Locale.ROOT, "%-" + (start + 2) + "s", lines[i]);
        lines[i] = before + Digits.rounded(Math.abs(number) < 1e-12 ? 0 : number, DIGITS);
      }
    }
    return String.join("\n", lines);
  }

  private static String circles(String preset, UnaryOperator<String> value) {
    int count = Integer.parseInt(value.apply("n"));
    double tolerance = Numbers.parse(value.apply("tolerance"));
    return CircleFormat.write(
            Names.constant(CirclePreset.class, preset).arrangement(count, tolerance))
        .trim();
  }
}
