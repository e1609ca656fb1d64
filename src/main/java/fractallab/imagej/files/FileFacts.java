package fractallab.imagej.files;

import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file says about its pixels that an ImagePlus has no place for. */
public final class FileFacts {
  int @Nullable [] palette;
  int black;
  List<String> channelNames = Collections.emptyList();
  boolean transparent;
  boolean signed;
  double noData = Double.NaN;

  /** The size of a voxel, if the file knows it better than the image's calibration. */
  @Nullable VoxelSize voxel;

  /** Why the slices are no volume, or the empty string. */
  String unevenSlices = "";

  /** The file, if ImageJ opened it and may have rounded its whole numbers. */
  @Nullable File wideFile;

  private final List<Warning> warnings = new ArrayList<>();

  FileFacts() {}

  /** Returns the ARGB colours of an 8-bit image whose format may use its values as mere indices. */
  public int @Nullable [] palette() {
    return palette;
  }

  /**
   * Returns the value of black, up to 16 bits, if the file is not ImageJ's and says that 0 is
   * white; or else 0.
   */
  public int black() {
    return black;
  }

  /** Returns the names that the file gives its channels, or none. */
  public List<String> channelNames() {
    return channelNames;
  }

  /** Returns whether the top byte of an RGB pixel is its opacity. */
  public boolean isTransparent() {
    return transparent;
  }

  /** Returns whether the file has signed 16-bit numbers, to which ImageJ adds 32768. */
  public boolean isSigned() {
    return signed;
  }

  /** Returns the file's value that marks missing data, or NaN. */
  public double noData() {
    return noData;
  }

  /** Refuses an image whose slices cannot be taken as a grid of voxels. */
  public void requireEvenSlices() {
    if (!unevenSlices.isEmpty()) {
      throw new Refusal(unevenSlices);
    }
  }

  /** Returns what a user must know before trusting a measurement. */
  public List<Warning> warnings() {
    return new ArrayList<>(warnings);
  }

  void warn(ImageWarning kind, Serializable... values) {
    if (lacks(kind)) {
      warnings.add(kind.with(values));
    }
  }

  /** Takes over what another file says of its values. */
  void takeValues(FileFacts other) {
    palette = other.palette;
    black = other.black;
    channelNames = other.channelNames;
    transparent = other.transparent;
    signed = other.signed;
    noData = other.noData;
  }

  void takeWarnings(FileFacts other) {
    other.warnings.stream().filter(warning -> lacks(warning.kind())).forEach(warnings::add);
  }

  private boolean lacks(Warning.Kind kind) {
    return warnings.stream().noneMatch(known -> known.kind() == kind);
  }
}
