package fractallab.flame;

import fractallab.flame.variation.Variation;
import fractallab.flame.variation.Variations;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Seeded flames that try flam3's 99 variations in turn, with negative, zero, fractional and large
 * parameters and weights. From round to round a variation moves between an ordinary xform, one
 * among chaos rows, and the final xform.
 */
final class RandomFlames {
  static final List<String> VARIATIONS = Flame.variationNames().stream().limit(99).toList();

  private final Random random;

  private RandomFlames(int number) {
    random = new Random(1_000_003L * number + 17);
    random.nextLong();
  }

  /** The text of the flame with this number, from 0 on. */
  static String flame(int number, int quality) {
    RandomFlames flames = new RandomFlames(number);
    String name = VARIATIONS.get(number % VARIATIONS.size());
    int role = (number + number / VARIATIONS.size() * 4) % 3;
    StringBuilder xml =
        new StringBuilder(
            "<flame name='%s' size='64 64' scale='14' quality='%d' brightness='8' palette='15'"
                    .formatted(name, quality)
                + " estimator_radius='0'>\n");
    for (int i = 0; i < 4; i++) {
      xml.append("<xform weight='%s' color='%s'".formatted(flames.number(0.5, 2), i / 3.0));
      xml.append(i == 3 && role != 2 ? flames.variation(name) : " linear='1'");
      if (role == 1) {
        xml.append(" chaos='%s'".formatted(flames.chaos(i)));
      }
      xml.append(flames.affine(0.7)).append("/>\n");
    }
    if (role == 2) {
      xml.append("<finalxform color_speed='0'").append(flames.variation(name));
      xml.append(flames.affine(1.2)).append("/>\n");
    }
    return xml.append("</flame>\n").toString();
  }

  private String variation(String name) {
    double[] weights = {1, -0.7, 0.3, 3, -2};
    StringBuilder text = new StringBuilder(" %s='%s'".formatted(name, weights[random.nextInt(5)]));
    if (name.equals("pre_blur") || (random.nextBoolean() && !name.equals("linear"))) {
      text.append(" linear='0.5'");
    }
    Variation variation = Variations.find(name);
    for (String ending : Variations.defaults(variation).keySet()) {
      if (!Variations.isAddition(variation, ending)) {
        text.append(" %s%s='%s'".formatted(name, ending, parameter()));
      }
    }
    return text.toString();
  }

  private String parameter() {
    return switch (random.nextInt(8)) {
      case 0 -> "0";
      case 1 -> Integer.toString(-1 - random.nextInt(5));
      case 2 -> Integer.toString(1 + random.nextInt(5));
      case 3 -> number(8, 60);
      case 4, 5 -> number(-3, 0);
      default -> number(0, 3);
    };
  }

  /** A row that blocks some xforms, and always lets the next one follow. */
  private String chaos(int from) {
    String[] row = new String[4];
    for (int to = 0; to < 4; to++) {
      row[to] = to != (from + 1) % 4 && random.nextInt(3) == 0 ? "0" : number(0.2, 3);
    }
    return String.join(" ", row);
  }

  private String affine(double scale) {
    double turn = 2 * Math.PI * random.nextDouble();
    double cos = scale * Math.cos(turn);
    double sin = scale * Math.sin(turn);
    return String.format(
        Locale.ROOT,
        " coefs='%.4f %.4f %.4f %.4f %s %s'",
        cos,
        sin,
        -0.9 * sin,
        0.9 * cos,
        number(-1, 1),
        number(-1, 1));
  }

  private String number(double least, double most) {
    return String.format(Locale.ROOT, "%.3f", least + (most - least) * random.nextDouble());
  }
}
