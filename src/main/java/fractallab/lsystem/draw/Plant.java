package fractallab.lsystem.draw;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.lsystem.tree.Tree;
import fractallab.lsystem.tree.TubeVolume;
import fractallab.lsystem.tree.Tubes;
import fractallab.lsystem.tree.Voxels;
import fractallab.render.Channel;
import fractallab.render.Picture;
import org.jspecify.annotations.Nullable;

/** A grammar at one order, as it is shown, with the truth about it. */
public final class Plant {
  /** A plain grammar's tips are counted up to here, where that costs next to nothing. */
  private static final int FEW_SEGMENTS = 100_000;

  /** Where the rules give no widths, a tube is this share of the mean segment's length thick. */
  private static final double USUAL_DIAMETER = 0.25;

  /** In a volume, such a tube is at least this many voxels thick. */
  private static final double LEAST_VOXELS = 3;

  /** Widths in another unit than the steps' are scaled to this share of the figure's size. */
  private static final double TRUNK = 0.025;

  private static final double VOLUME_TOLERANCE = 0.03;

  private final Growth growth;
  private final Staging staging;
  private final int order;
  private final Track track;
  private final boolean projected;

  private final double diameter;

  /** The steps for each unit of the turtle's width. */
  private final double scale;

  private double volume = Double.NaN;

  private Plant(
      Growth growth,
      Staging staging,
      int order,
      Track track,
      boolean projected,
      double diameter,
      double scale) {
    this.growth = growth;
    this.staging = staging;
    this.order = order;
    this.track = track;
    this.projected = projected;
    this.diameter = diameter;
    this.scale = scale;
  }

  /** Grows an order, for an image whose shorter side has so many pixels. */
  public static Plant of(Growth growth, int order, Staging staging, int side, Job job) {
    Track track = growth.track(order, job);
    if (track.segments() == 0) {
      throw Refusal.of("order %d draws nothing with this seed; try another.", order);
    }
    double diameter =
        staging.diameter != null
            ? staging.diameter
            : usualDiameter(growth, track, staging.volume ? LEAST_VOXELS / side : 0, job);
    boolean projected = track.isSpatial() && !staging.volume;
    return new Plant(
        growth,
        staging,
        order,
        projected ? track.seenFrom(staging.azimuth, staging.elevation, job.part(1, 1)) : track,
        projected,
        diameter,
        track.widest() > 0 ? diameter / track.widest() : 0);
  }

  private static double usualDiameter(Growth growth, Track track, double leastShare, Job job) {
    if (!growth.grammar.statesWidths()) {
      double step = track.end().length / track.segments();
      return rounded(Math.max(USUAL_DIAMETER * step, leastShare * track.size()));
    } else if (track.widest() <= track.size()) {
      return track.widest();
    }
    double diameter = rounded(TRUNK * track.size());
    job.warn(
        "The rules' width of %s is more than the whole figure's size, so diameter=%s is taken.",
        Digits.rounded(track.widest(), 3), Digits.exact(diameter));
    return diameter;
  }

  private static double rounded(double value) {
    return Double.parseDouble(Digits.rounded(value, 3));
  }

  /** Another order, seen from the same side and with its widths in the same unit. */
  public Plant atOrder(int other, Job job) {
    if (other == order) {
      return this;
    }
    Track stage = growth.track(other, job);
    stage = projected ? stage.seenFrom(staging.azimuth, staging.elevation, job) : stage;
    return new Plant(growth, staging, other, stage, projected, diameter, scale);
  }

  public int order() {
    return order;
  }

  /** The lines as they are seen. */
  public Track track() {
    return track;
  }

  /** Whether the image shows tubes, and not lines of a width in pixels. */
  public boolean showsTubes() {
    return staging.volume || staging.diameter != null || growth.grammar.setsWidths();
  }

  /** Whether it stands for its limit. A tree with widths of its own is an object in itself. */
  public boolean isConstruction() {
    return !growth.grammar.setsWidths();
  }

  /** The diameter of the last order's thickest tube, in steps. */
  public double diameter() {
    return diameter;
  }

  public Tubes tubes(Job job) {
    return new Tubes(track.tree(job), scale);
  }

  /** What a view must hold. That of a volume is at least as wide as the figure is deep. */
  public Bounds bounds(Job job) {
    if (staging.volume) {
      return tubes(job).bounds();
    }
    return showsTubes() ? track.bounds().grown(diameter / 2) : track.bounds();
  }

  /** The lines in a view. They are {@code root} to {@code tips} pixels thick, or as their tubes. */
  public TrackSketch sketch(Viewport view, double root, double tips) {
    return new TrackSketch(track, view, root, tips, showsTubes() ? scale / view.pixelSize() : 0);
  }

  /** The tubes as a stack of 0 and 1, or as a mask. It warns if the voxels cannot hold them. */
  public Picture voxels(Viewport view, boolean mask, Job job) {
    if (volume(job) == 0) {
      throw new Refusal("volume needs tubes, and these have no width.");
    }
    Bounds box = bounds(job);
    Voxels voxels = new Voxels(tubes(job), view, job);
    Bounds seen = view.bounds();
    double error = voxels.volume() / volume(job) - 1;
    if (seen.holdsDisc(box.xmin, box.ymin, 0)
        && seen.holdsDisc(box.xmax, box.ymax, 0)
        && Math.abs(error) > VOLUME_TOLERANCE) {
      job.warn(
          "The voxels are too coarse for these tubes, and hold %.0f%% %s than Volume; raise width"
              + " or diameter.",
          100 * Math.abs(error), error > 0 ? "more" : "less");
    }
    Picture picture =
        mask
            ? Picture.mask(view, voxels.slices())
            : Picture.of(view, Channel.linear("tubes", 0, 1, voxels.slices()));
    return picture.startingAtZ(voxels.zmin());
  }

  /** The summary's columns, which describe the figure in space and not its projection. */
  public Row toRow(Job job) {
    Row row = new Row().put("Order", order).putAll(track.toRow());
    if (!growth.grammar.isPlain() || showsTubes() || track.segments() <= FEW_SEGMENTS) {
      Tree tree = track.tree(job);
      if (projected || staging.volume) {
        row.put("ExtentX", tree.extent(0)).put("ExtentY", tree.extent(1));
        row.put("ExtentZ", tree.extent(2));
      }
      row.put("Tips", tree.tips()).put("BranchPoints", tree.branchPoints());
    }
    return showsTubes() ? row.put("Volume", volume(job)) : row;
  }

  /** The dimension of what the image shows in the limit, where the rules fix it. */
  public @Nullable Theory theory() {
    Theory theory = growth.theory();
    if (theory != null && projected) {
      return new Theory(
          Math.min(2, theory.dimension()),
          "upper bound",
          "a projection of pieces that may overlap");
    }
    return theory == null || (theory.dimension() > 2 && !track.isSpatial()) ? null : theory;
  }

  private double volume(Job job) {
    if (Double.isNaN(volume)) {
      volume = TubeVolume.of(tubes(job), job);
    }
    return volume;
  }
}
