package fractallab.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The groups of a study, and which are compared. The channels of an image are different things, and
 * are kept apart.
 */
public final class Groups {
  /** For each group's name, the samples of each of its images. */
  private final Map<String, Map<StudyImage, List<Measured<Population>>>> groups =
      new LinkedHashMap<>();

  private final Set<String> units = new HashSet<>();

  /** For each group's name, that of the reference group in the same channel. */
  private final Map<String, String> references = new HashMap<>();

  /**
   * Sorts what was found in a study's images, and takes the group that the others are compared
   * with.
   */
  public Groups(List<StudyImage> images, String reference) {
    for (StudyImage image : images) {
      for (Measured<Population> sample : image.samples) {
        int channel = sample.place.position(0);
        String suffix = channel == 0 ? "" : ", channel " + channel;
        samples(image.membership.group + suffix, image).add(sample);
        references.put(image.membership.group + suffix, reference + suffix);
        sample.result.objects.forEach(object -> units.add(object.range.unit()));
      }
      if (image.samples.isEmpty()) {
        samples(image.membership.group, image);
      }
    }
  }

  /** Returns each group that is compared, in order, with the group that it is compared with. */
  public Map<String, String> comparisons() {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String group : groups.keySet()) {
      String reference = references.getOrDefault(group, group);
      if (!reference.equals(group) && groups.containsKey(reference)) {
        pairs.put(group, reference);
      }
    }
    return pairs;
  }

  public List<String> names() {
    return new ArrayList<>(groups.keySet());
  }

  /** Returns the samples of each image of a group. */
  public Map<StudyImage, List<Measured<Population>>> images(String group) {
    return groups.getOrDefault(group, Collections.emptyMap());
  }

  /** Returns the traits that the groups can be compared in, D first. Sizes need a single unit. */
  public List<Trait> traits() {
    List<Trait> traits = new ArrayList<>(Trait.RATIOS);
    traits.addAll(units.size() < 2 ? Trait.SIZES : Collections.emptyList());
    traits.removeIf(
        trait ->
            trait != Trait.D
                && names().stream().allMatch(name -> values(name, trait).objects.length == 0));
    return traits;
  }

  /**
   * Returns a trait of a group, without the objects that an edge cuts and the images that failed
   * part-way.
   */
  public GroupValues values(String group, Trait trait) {
    Map<Object, List<double[]>> subjects = new LinkedHashMap<>();
    images(group)
        .forEach(
            (image, samples) -> {
              double[] values =
                  samples.stream()
                      .flatMap(sample -> sample.result.objects.stream())
                      .filter(object -> !object.isCut() && image.failure().isEmpty())
                      .mapToDouble(object -> object.get(trait))
                      .toArray();
              String subject = image.membership.subject;
              subjects
                  .computeIfAbsent(subject.isEmpty() ? image : subject, any -> new ArrayList<>())
                  .add(values);
            });
    return new GroupValues(subjects.values());
  }

  private List<Measured<Population>> samples(String group, StudyImage image) {
    return groups
        .computeIfAbsent(group, any -> new LinkedHashMap<>())
        .computeIfAbsent(image, any -> new ArrayList<>());
  }
}
