package fractallab.analysis;

import fractallab.core.Warning;

/** What the pipeline finds, beyond what the reader, the segmentation and the estimators say. */
public enum AnalysisWarning implements Warning.Kind {
  IDLE_KEY("%s has no effect with the other values given."),
  HEIGHTS(
      "The image holds heights, which Surface Dimension (surface-dimension) measures. To "
          + "measure the land above a level, give a threshold."),
  EMPTY("The image is empty: it has no foreground to measure (%s)."),
  EMPTY_AS_MEANT(
      "The image is empty: it has no foreground to measure (%s). The threshold is in the values "
          + "that the pixels stand for (%s); give values=stored for the stored numbers."),
  NO_OUTLINE("There is no outline: the foreground fills the image or region."),
  ALL_SPECKS("The image is empty after despeckle: its foreground is all specks."),
  TOO_SMALL_TO_FIT("The foreground must be at least %s pixels across to fit maps to it."),
  POOR_MATCH(
      "The match is poor: only %s%% of the foreground and the attractor lie within %s pixels of each"
          + " other. The maps are the best collage that was found, and say nothing of the dimension."),
  UNDERSAMPLED(
      "The set is undersampled: its points miss some of the boxes that were counted, so D "
          + "may be low; use more points."),
  FEW_SAMPLED_SIZES(
      "The set is undersampled below %s pixels, which leaves few sizes to fit, so D is "
          + "rough; use more points."),
  FILLS_SPACE(
      "A set that fills space but has a ragged edge, or whose pieces overlap, measures "
          + "below its Theory at any practical size."),
  ALL_ON_EDGE(
      "There is no object: every particle of the least area touches the edge. If each image"
          + " holds one object, use objects=whole."),
  ALL_TOO_SMALL("There is no object: no particle has the least area."),
  ALL_LABELS_CUT(
      "Every label touches the edge, so none is in the group's mean. If the objects are whole, give the image a margin."),
  ROUNDED_LABELS(
      "Labels above 16,777,216 may have merged in this image of floats. Measure a file of whole numbers with \"Batch: folder\"."),
  NOT_IN_SHEET("Left out, since %s does not name them: %s."),
  ONLY_IN_SHEET("%s names files that are not among the images: %s."),
  NO_LABELS("There is no object: the label image is 0 throughout."),
  NOT_LABELS(
      "This looks like a grey image and not a label image: the pixels of each value lie "
          + "scattered. Use objects=particles for such an image."),
  OBJECT_TOO_SMALL(
      "Too small for the study's range: an extent of %s %s is under twice the largest box, "
          + "so there is no D for the group's mean. A smaller \"Largest box\" (maxsize) would give "
          + "one.");

  private final String pattern;

  AnalysisWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
