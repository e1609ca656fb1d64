package fractallab.image;

import fractallab.core.Warning;

/** What a user must know about how an image was read. */
public enum ImageWarning implements Warning.Kind {
  NO_DEPTH(
      "The distance between slices is not known, so voxels were taken as cubes; give the key "
          + "voxel, or set the depth in Image > Properties."),

  PUSHED_ROIS(
      "Each ROI was pushed through all slices, although it belongs to one. To join the ROIs"
          + " into one volume, set \"Measure within\" to combined (region=combined)."),
  COARSE_STAGE(
      "%s are %s pixels long, so small boxes see their shape and D is not that of the "
          + "limit; raise %s."),
  UNNAMED_AXES(
      "The pages run along several axes that the file does not name, and were all taken as "
          + "slices; save it as an OME-TIFF with its axes."),
  SMALLER_PAGES(
      "Of the file's %s pages, only the %s of the largest size were read; split the file to"
          + " measure the others."),
  ANIMATION("The file is an animation, and only its first frame was read."),
  OTHER_FILES("Further planes of this image lie in files that are missing, such as %s."),
  NO_SLICES("Left out, since they do not belong with the folder's slices: %s."),
  SKIPPED_SLICES(
      "The slices' numbers skip from %s to %s; if a slice is missing, the volume is too short."),
  REPLACED_VOXEL("The image's own pixel size, %s %s, was replaced by the key voxel."),
  OTHER_IMAGES("The file holds several images, and only the first was read."),
  OTHER_ENTRIES("Only the first file of the archive was read; unpack the others."),
  OTHER_BANDS("The file has further bands beside its colours, and they were left out."),
  LOST_DIGITS(
      "The values differ too little for the 32-bit numbers in which they are measured; "
          + "subtract their offset before saving them."),
  LOST_PLANES(
      "ImageJ holds only %s of the file's %s planes, as it does when memory runs out; give "
          + "it more, and open the file again."),
  LOST_TRANSPARENCY(
      "ImageJ dropped the file's transparency, which held the figure. Measure the file "
          + "itself with \"Batch: folder\", or open it with Bio-Formats."),
  LOST_AXES(
      "ImageJ took the file's channels, time points or series for slices. Measure the file itself "
          + "with \"Batch: folder\", or open it with Bio-Formats."),
  MISREAD_TIFF(
      "ImageJ decodes this kind of TIFF wrongly. Measure the file itself with \"Batch: "
          + "folder\", or open it with Bio-Formats.");

  private final String pattern;

  ImageWarning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
