package fractallab.image;

import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.geometry.Figure;
import fractallab.render.Plane;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image with a voxel size that the user gave in place of its own. */
public final class Recalibrated implements InputImage {
  private final InputImage image;
  private final double[] voxel;
  private final String unit;
  private final @Nullable Warning doubt;

  /** Refuses a side that is no finite number above 0. */
  public Recalibrated(InputImage image, double[] voxel, String unit) {
    this(image, voxel, unit, null);
  }

  Recalibrated(InputImage image, double[] voxel, String unit, @Nullable Warning doubt) {
    this.doubt = doubt;
    if (!Arrays.stream(voxel).allMatch(side -> side > 0 && Double.isFinite(side))) {
      throw new Refusal("The sides of a voxel must be numbers above 0.");
    }
    this.image = image;
    this.voxel = voxel.clone();
    this.unit = unit;
  }

  @Override
  public double[] voxelSize() {
    return voxel.clone();
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public InputImage as(Reading reading) {
    return new Recalibrated(image.as(reading), voxel, unit, doubt);
  }

  @Override
  public List<Warning> warnings(boolean asVolume) {
    List<Warning> warnings = new ArrayList<>(image.warnings(false));
    if (doubt != null) {
      warnings.add(doubt);
    }
    return warnings;
  }

  @Override
  public double @Nullable [] exact(int channel, int slice, int frame) {
    return image.exact(channel, slice, frame);
  }

  @Override
  public String label() {
    return image.label();
  }

  @Override
  public @Nullable File file() {
    return image.file();
  }

  @Override
  public int[] size() {
    return image.size();
  }

  @Override
  public int[] position() {
    return image.position();
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    return image.plane(channel, slice, frame);
  }

  @Override
  public String meaning() {
    return image.meaning();
  }

  @Override
  public List<String> channelNames() {
    return image.channelNames();
  }

  @Override
  public @Nullable InputImage inColours(int parts) {
    InputImage coloured = image.inColours(parts);
    return coloured == null ? null : new Recalibrated(coloured, voxel, unit, doubt);
  }

  @Override
  public boolean isMinIsWhite() {
    return image.isMinIsWhite();
  }

  @Override
  public int flatColours() {
    return image.flatColours();
  }

  @Override
  public boolean hasInvertingLut() {
    return image.hasInvertingLut();
  }

  @Override
  public @Nullable Threshold threshold() {
    return image.threshold();
  }

  @Override
  public List<Region> regions(boolean fromManager) {
    return image.regions(fromManager);
  }

  @Override
  public @Nullable Figure line() {
    return image.line();
  }

  @Override
  public List<double[]> points() {
    return image.points();
  }

  @Override
  public boolean isChromatic() {
    return image.isChromatic();
  }

  @Override
  public String property(String name) {
    return image.property(name);
  }

  @Override
  public String info() {
    return image.info();
  }
}
