package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Morph;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.Game;
import fractallab.ifs.draw.IfsPainter;
import fractallab.ifs.read.IfsSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.render.PictureWithRow;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** IFS Morph: the attractors between two systems, as a time stack. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Changes one iterated function system into another, map by map, and draws the chaos game of"
            + " each step as a time frame. All frames share one view.")
public final class IfsMorph extends SpatialIfsGenerator {
  private static final String TARGET = "Target";
  private static final int SIDE = 512;
  private static final int VOLUME_SIDE = 128;

  /** The view is fitted to at most this many of the frames, evenly spread. */
  private static final int FRAMES_FITTED = 65;

  @Parameter(
      label = "Frames",
      description = "How many frames, with the first and last system.",
      min = "2",
      max = "100000",
      persist = false)
  private int frames = 25;

  @Parameter(
      label = "Points per frame",
      description = IfsPainter.POINTS_HELP,
      min = "1",
      max = "1e15",
      persist = false)
  private long points = 2_000_000;

  @Parameter(
      label = "Result",
      description = "density: hits per pixel. mask: 8-bit, 255 where a point fell.",
      persist = false)
  @Key(choices = IfsPainter.PlainResult.class)
  private String result = "density";

  @Parameter(
      label = "To preset",
      description = "The system to end at, unless tofile or tomaps is given.",
      persist = false)
  @Key(group = TARGET, choices = IfsPreset.class)
  private String topreset = "sierpinski";

  @Parameter(
      label = "or to file",
      description = "A file with the system to end at.",
      required = false,
      persist = false)
  @Key(group = TARGET)
  private @Nullable File tofile;

  @Parameter(
      label = "Entry to end at",
      description = "Which entry of tofile: a name, or a number from 1; by default the first.",
      required = false,
      persist = false)
  @Key(group = TARGET)
  private @Nullable String toentry;

  @Parameter(
      label = "or to maps",
      description = "The system to end at, typed like maps.",
      required = false,
      persist = false)
  @Key(group = TARGET, kind = Setting.Kind.LINES)
  private @Nullable String tomaps;

  @Parameter(
      label = "Match size and place",
      description =
          "Scales and shifts the last attractor onto the first, so that both fill the view.",
      persist = false)
  @Key(group = TARGET, dialog = "true")
  private boolean fit;

  /** For SciJava. */
  public IfsMorph() {
    super(IfsPreset.FERN);
  }

  @Override
  public List<String> suggestions(String key) {
    List<String> offered =
        key.equals("toentry") ? IfsSource.entries(tofile) : super.suggestions(key);
    return offered.stream().filter(value -> !Entries.isAll(value)).collect(Collectors.toList());
  }

  @Override
  public boolean applies(String key) {
    boolean toPreset = tofile == null && tomaps == null;
    return key.equals("topreset")
        ? toPreset
        : key.equals("toentry") ? !toPreset : super.applies(key);
  }

  @Override
  boolean allows3d() {
    return super.allows3d()
        || !applies("topreset")
        || Names.constant(IfsPreset.class, topreset).system().dimensions() == 3;
  }

  @Override
  int defaultSide() {
    return isVolume() ? VOLUME_SIDE : SIDE;
  }

  @Override
  void prepare(Job job) {
    if (drawsLibrary() || Entries.isAll(toentry)) {
      throw new Refusal("A morph joins two systems, so neither entry nor toentry can be *.");
    } else if (tofile != null && tomaps != null) {
      throw new Refusal("Give only one of tofile and tomaps.");
    }
  }

  @Override
  Plan plan(String name, Ifs first, Job job) {
    Definitions<Ifs> target =
        IfsSource.open("to", topreset, tofile, toentry, tomaps, inputs(), job);
    Morph plain = new Morph(first, weighted(target.read(0, job)));
    Morph morph = fit ? plain.fitted(job) : plain;
    Extent extent = extentAt(morph, 0, job);
    for (int i = 1, fitted = Math.min(frames, FRAMES_FITTED); i < fitted; i++) {
      extent = extent.union(extentAt(morph, i / (fitted - 1.0), job));
    }
    Canvas canvas = canvas(extent);
    List<String> labels =
        IntStream.range(0, frames)
            .mapToObj(frame -> "t=" + Digits.rounded(time(frame), 6))
            .collect(Collectors.toList());
    return Plan.series(
        name + " to " + target.name(),
        Plan.Kind.TIME,
        labels,
        (frame, frameJob) -> draw(facing(morph.at(time(frame))), canvas, time(frame), frameJob));
  }

  private Extent extentAt(Morph morph, double time, Job job) {
    try {
      return Extent.of(facing(morph.at(time)), job);
    } catch (Refusal refusal) {
      throw Refusal.of("At t=%s: %s", Digits.rounded(time, 6), Refusal.explain(refusal));
    }
  }

  private PictureWithRow draw(Ifs seen, Canvas canvas, double time, Job job) {
    long count = IfsPainter.affordable(points, isPreview());
    Ifs system = tuned(seen, canvas, count, job);
    PictureWithRow drawing =
        new IfsPainter(system, canvas, colours())
            .play(new Game(system, seed()), count, result, job);
    drawing.row().put("Time", time);
    return drawing;
  }

  private double time(int frame) {
    return frame / (frames - 1.0);
  }
}
