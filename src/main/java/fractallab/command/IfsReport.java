package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Report;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.IfsPainter;
import fractallab.ifs.draw.InvariantMeasure;
import fractallab.render.Channel;
import fractallab.render.Mark;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** IFS Report: facts about a system and its maps, and addresses both ways. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Gives a row of facts for an iterated function system, for each map, and for each"
            + " address or point asked about, and draws the pieces.")
public final class IfsReport extends SpatialIfsGenerator {
  private static final String ADDRESSES = "Addresses";
  private static final int SIDE = 768;
  private static final int WHITE = 0xFFFFFF;
  private static final int MAX_POINTS = 1000;
  private static final long TUNING_POINTS = 4_000_000;

  @Parameter(
      label = "Address depth (symbols)",
      description =
          "How many symbols label a pixel in the channel address, where 213 is the piece w2"
              + " w1 w3. 0 leaves the channel out.",
      min = "0",
      max = "7",
      persist = false)
  private int depth = 1;

  @Parameter(
      label = "Address to find",
      description =
          "Map numbers such as 213 or 2.1.3 name a piece; 2(13), whose tail repeats, names a point.",
      required = false,
      persist = false)
  @Key(group = ADDRESSES)
  private @Nullable String address;

  @Parameter(
      label = "Point to look up (x y)",
      description =
          "Gives the address of the attractor's nearest point. In a 3D system x y is a place in the"
              + " picture, and x y z one in space.",
      required = false,
      persist = false)
  @Key(group = ADDRESSES)
  private @Nullable String point;

  @Parameter(
      label = "Clicked points to look up",
      description = "selection for points clicked in a picture of this system, or manager.",
      required = false,
      persist = false)
  @Key(group = ADDRESSES, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Length of a point's address (symbols)",
      description = "How many symbols are given of the address of a point.",
      min = "1",
      max = "200",
      persist = false)
  @Key(group = ADDRESSES)
  private int symbols = 8;

  /** For SciJava. */
  public IfsReport() {
    super(IfsPreset.FERN);
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "address":
      case "point":
      case "rois":
        return !drawsLibrary();
      case "symbols":
        return !drawsLibrary() && (point != null || rois != null);
      case "seed":
        return false;
      default:
        return super.applies(key);
    }
  }

  @Override
  int defaultSide() {
    return Math.min(SIDE, super.defaultSide());
  }

  @Override
  Plan plan(String name, Ifs given, Job job) {
    Canvas canvas = canvas(Extent.of(facing(given), job));
    Ifs system = tuned(given, canvas, TUNING_POINTS, job);
    Report report = new Report(system, azimuth(), elevation(), job);
    List<Report.Item> items = new ArrayList<>();
    if (!drawsLibrary()) {
      for (int map = 0; map < system.size(); map++) {
        items.add(report.map(map));
      }
      items.addAll(lookUps(report));
    }
    return Plan.single(
            name,
            frameJob -> {
              Picture picture = picture(facing(system), canvas, frameJob);
              for (int i = 0; i < items.size(); i++) {
                int colour = i < system.size() ? Palette.distinctColour(i) : WHITE;
                items.get(i).figures().forEach(figure -> picture.mark(new Mark(figure, colour)));
              }
              return new PictureWithRow(picture, report.whole(), null);
            })
        .andThen(
            outcome -> {
              items.forEach(item -> outcome.summary().add(item.row()));
              outcome.setMeasurement(true);
            });
  }

  private List<Report.Item> lookUps(Report report) {
    List<double[]> points = new ArrayList<>();
    if (point != null) {
      points.add(Numbers.list("point", point));
    }
    for (Figure figure : rois == null ? new ArrayList<Figure>() : figures("rois", rois)) {
      for (int i = 0; i < figure.size(); i++) {
        points.add(new double[] {figure.x(i), figure.y(i)});
      }
    }
    if (points.size() > MAX_POINTS) {
      throw Refusal.of("rois has %d points; the limit is %d.", points.size(), MAX_POINTS);
    }
    List<Report.Item> items = new ArrayList<>();
    if (address != null) {
      items.add(report.address(address));
    }
    points.forEach(place -> items.add(report.locate(place, symbols)));
    return items;
  }

  private Picture picture(Ifs seen, Canvas canvas, Job job) {
    InvariantMeasure measure =
        InvariantMeasure.labelled(seen, canvas, isPreview() ? 1 : 2, depth, job);
    IfsPainter painter = new IfsPainter(seen, canvas, colours());
    if (depth == 0) {
      return painter.picture("measure", measure.masses(), false);
    }
    return painter.noted(measure, addresses(measure.notes(), measure.largestLabel()));
  }

  /** Each level of the LUT has a colour of its own; at depth 1 it is that of the map. */
  private static Channel addresses(float[][] labels, int largest) {
    int[] colours = new int[Palette.SIZE];
    Arrays.setAll(colours, level -> level == 0 ? 0 : Palette.distinctColour(level - 1));
    return Channel.linear("address", 0, Math.max(Palette.SIZE - 1, largest), labels)
        .withPalette(Palette.through(colours));
  }
}
