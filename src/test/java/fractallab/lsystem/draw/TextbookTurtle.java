package fractallab.lsystem.draw;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The plain twin of the walk: expands a string, then reads it with sines and cosines. */
final class TextbookTurtle {
  /** Takes a segment. */
  interface Lines {
    void add(double x0, double y0, double x1, double y1);
  }

  private TextbookTurtle() {}

  static String expand(String axiom, Map<Character, String> rules, int order) {
    String[] table = new String[128];
    rules.forEach((symbol, replacement) -> table[symbol] = replacement);
    String string = axiom;
    for (int round = 0; round < order; round++) {
      StringBuilder next = new StringBuilder();
      for (char symbol : string.toCharArray()) {
        if (table[symbol] == null) {
          next.append(symbol);
        } else {
          next.append(table[symbol]);
        }
      }
      string = next.toString();
    }
    return string;
  }

  static void walk(String string, double angle, double heading, Lines lines) {
    Deque<double[]> saved = new ArrayDeque<>();
    double[] at = {0, 0, heading};
    for (int i = 0; i < string.length(); i++) {
      char symbol = string.charAt(i);
      switch (symbol) {
        case 'F', 'f' -> {
          double x = at[0];
          double y = at[1];
          at[0] += Math.cos(Math.toRadians(at[2]));
          at[1] += Math.sin(Math.toRadians(at[2]));
          if (symbol == 'F') {
            lines.add(x, y, at[0], at[1]);
          }
        }
        case '+' -> at[2] -= angle;
        case '-' -> at[2] += angle;
        case '|' -> at[2] += 180;
        case '[' -> saved.push(at.clone());
        case ']' -> at = saved.pop();
        default -> {}
      }
    }
  }

  /** Fits the string into a square image and draws it with Java2D's antialiased lines. */
  static BufferedImage draw(String string, double angle, double heading, int side) {
    double[] box = new double[4];
    walk(
        string,
        angle,
        heading,
        (x0, y0, x, y) -> {
          box[0] = Math.min(box[0], x);
          box[1] = Math.max(box[1], x);
          box[2] = Math.min(box[2], y);
          box[3] = Math.max(box[3], y);
        });
    double scale = 0.95 * side / Math.max(box[1] - box[0], box[3] - box[2]);
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke(1));
    Line2D line = new Line2D.Double();
    walk(
        string,
        angle,
        heading,
        (x0, y0, x1, y1) -> {
          line.setLine(
              (x0 - box[0]) * scale,
              (box[3] - y0) * scale,
              (x1 - box[0]) * scale,
              (box[3] - y1) * scale);
          graphics.draw(line);
        });
    return image;
  }
}
