package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.analysis.Population;
import fractallab.analysis.StudyImage;
import fractallab.analysis.StudyObject;
import fractallab.core.Warning;
import fractallab.image.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The warnings of a study as a whole: each kind once, with the objects or images that it concerns.
 */
public final class StudyWarnings {
  private static final int NAMES_SHOWN = 5;

  private final Map<Object, List<Warning>> kinds = new LinkedHashMap<>();
  private final Map<Object, Set<String>> names = new HashMap<>();

  private StudyWarnings() {}

  /** Returns the sentences, that on calibration first. Numbers that differ are given as a range. */
  public static List<String> of(List<StudyImage> images) {
    StudyWarnings all = new StudyWarnings();
    for (StudyImage image : images) {
      for (Measured<Population> sample : image.samples) {
        for (Warning warning : sample.warnings) {
          all.add(
              warning, sample.ofImage.contains(warning) ? sample.place.label : name(sample.place));
        }
        for (StudyObject object : sample.result.objects) {
          object.warnings.forEach(warning -> all.add(warning, name(sample.place, object)));
        }
      }
    }
    List<String> sentences = calibrations(images);
    images.stream()
        .map(StudyImage::failure)
        .filter(reason -> !reason.isEmpty())
        .forEach(sentences::add);
    all.kinds.forEach(
        (kind, alike) ->
            sentences.add(
                some(Objects.requireNonNull(all.names.get(kind)))
                    + ": "
                    + Warning.spanning(alike)));
    return sentences;
  }

  /** Returns an object's image, plane and number in a few words. */
  static String name(Place place, StudyObject object) {
    return name(place) + (place.roi.isEmpty() ? " #" + object.number : "");
  }

  /** Returns a sample's name with no comma, since it stands in lists. */
  static String name(Place place) {
    return place.label + place.name().substring(place.label.length()).replace(", ", " ");
  }

  private void add(Warning warning, String name) {
    kinds.computeIfAbsent(warning.subject(), any -> new ArrayList<>()).add(warning);
    names.computeIfAbsent(warning.subject(), any -> new LinkedHashSet<>()).add(name);
  }

  private static List<String> calibrations(List<StudyImage> images) {
    Map<String, Set<String>> sizes = new LinkedHashMap<>();
    boolean inPixels = false;
    for (StudyImage image : images) {
      for (Measured<Population> sample : image.samples) {
        sizes
            .computeIfAbsent(sample.result.calibration, any -> new LinkedHashSet<>())
            .add(image.name);
        inPixels |= sample.result.range.isInPixels();
      }
    }
    List<String> parts = new ArrayList<>();
    sizes.forEach((size, labels) -> parts.add(size + " (" + some(labels) + ")"));
    List<String> sentences = new ArrayList<>();
    if (parts.size() > 1) {
      sentences.add(
          "The images have different calibrations: "
              + some(parts)
              + (inPixels
                  ? ". They were fitted over one range in pixels, which may be different lengths in each; calibrate all of them, and give any sizes with a unit."
                  : ". They were fitted over the same lengths, but thin structures still read differently at another resolution."));
    }
    return sentences;
  }

  static String some(Collection<String> names) {
    return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }
}
