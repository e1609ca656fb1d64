package fractallab.text;

import fractallab.core.Refusal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length as a user types it: {@code 4} in pixels, or with a unit, as in {@code 2um}. */
public final class Length {
  private static final Pattern FORM =
      Pattern.compile("([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?)\\s*(.*)", Pattern.DOTALL);

  /** The spellings of each unit, and its length in metres. */
  private static final String[] UNITS = {
    "pm|picomet(er|re)s?",
    "å|a|angstroms?",
    "nm|nanomet(er|re)s?",
    "[uµμ]m|\\\\u00b5m|microns?|micromet(er|re)s?",
    "mm|millimet(er|re)s?",
    "cm|centimet(er|re)s?",
    "in|inch|inches",
    "m|met(er|re)s?",
    "km|kilomet(er|re)s?"
  };

  private static final double[] METRES = {1e-12, 1e-10, 1e-9, 1e-6, 1e-3, 1e-2, 0.0254, 1, 1e3};

  private final String key;
  private final String text;
  private final double value;
  private final String unit;

  private Length(String key, String text, double value, String unit) {
    this.key = key;
    this.text = text;
    this.value = value;
    this.unit = unit;
  }

  /** Reads the value of a key, or refuses what is no positive length. */
  public static Length parse(String key, String text) {
    Matcher parts = FORM.matcher(text.trim());
    double value = parts.matches() ? Numbers.real(key, parts.group(1)) : 0;
    if (value <= 0) {
      throw Refusal.of(
          "%s must be a size above 0, such as 4 (pixels) or 2um, not %s.",
          key, Refusal.quote(text));
    }
    return new Length(key, text.trim(), value, parts.group(2));
  }

  /** Returns how many of one unit make up another, or NaN if they are not known to be related. */
  public static double ratio(String from, String to) {
    return from.trim().equalsIgnoreCase(to.trim()) ? 1 : metres(from) / metres(to);
  }

  /** Returns whether it is in pixels, and so needs no calibration. */
  public boolean isInPixels() {
    return unit.matches("(?i)(px|pixels?)?");
  }

  /** Returns whether it is known to be at least as long as another, whatever the image. */
  public boolean isAtLeast(Length other) {
    double scale = isInPixels() && other.isInPixels() ? 1 : ratio(unit, other.unit);
    return value * scale >= other.value;
  }

  /**
   * Returns the length in the pixels of an image.
   *
   * @throws Refusal if its unit cannot be turned into the image's
   */
  public double inPixels(double pixelLength, String imageUnit, String image) {
    double pixels = isInPixels() ? value : value * ratio(unit, imageUnit) / pixelLength;
    if (Double.isNaN(pixels)) {
      throw Refusal.of(
          "%s is %s, but %s %s; give a number of pixels, or set the scale in Image > Properties.",
          key,
          Refusal.quote(text),
          image,
          imageUnit.equals("pixel") ? "is not calibrated" : "is calibrated in " + imageUnit);
    }
    return pixels;
  }

  /** Returns the unit as it was typed. */
  public String unit() {
    return unit;
  }

  /**
   * Returns the length in a unit, which is "pixel" for pixels.
   *
   * @throws Refusal if one is pixels and the other is not, or the two are not known to be related
   */
  public double in(String other) {
    double length =
        isInPixels() ? other.equals("pixel") ? value : Double.NaN : value * ratio(unit, other);
    if (Double.isNaN(length)) {
      throw Refusal.of(
          "%s is %s, but the study's sizes are in %s; give both sizes in one kind of unit, and calibrate all images for it.",
          key, Refusal.quote(text), other);
    }
    return length;
  }

  /** Returns this number as an area or volume in an image's voxels, whose content is given. */
  public double inVoxels(double content, int space, String imageUnit, String image) {
    return isInPixels()
        ? value
        : value * Math.pow(inPixels(1, imageUnit, image) / value, space) / content;
  }

  private static double metres(String unit) {
    String name = unit.trim().toLowerCase(Locale.ROOT);
    for (int i = 0; i < UNITS.length; i++) {
      if (name.matches(UNITS[i])) {
        return METRES[i];
      }
    }
    return Double.NaN;
  }
}
