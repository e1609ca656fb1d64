package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.ifs.Constructions;
import fractallab.ifs.Ifs;
import fractallab.render.NamedPalette;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import fractallab.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Polygon Chaos Game: jump part of the way to a vertex picked at random. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Picks a polygon's vertex at random, jumps a fraction of the way to it, and plots"
            + " the point.")
public final class PolygonChaosGame extends ConstructedIfsGenerator {
  @Parameter(
      label = "Vertices",
      description =
          "A regular polygon of side 1 with this many vertices, numbered counter-clockwise from (0,"
              + " 0).",
      min = "2",
      max = "4096",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable Integer vertices = 3;

  @Parameter(
      label = "or the points of ROIs",
      description =
          "selection for the active image's ROI, manager for the ROI Manager's, or typed as in"
              + " points 0 0 1 0 0 1.",
      required = false,
      persist = false)
  @Key(source = true, kind = Setting.Kind.FIGURES)
  private @Nullable String rois;

  @Parameter(
      label = "Jump (fraction of the way)",
      description =
          "How far the point moves towards the vertex. The copies just touch at 1/2 for a triangle,"
              + " 0.618 for a pentagon and 2/3 for a hexagon; above 1 it overshoots.",
      min = "0",
      max = "2",
      persist = false)
  private double fraction = 0.5;

  @Parameter(
      label = "Probabilities (one per vertex)",
      description = "A weight for each vertex, such as 0.5 0.3 0.2; by default all are equal.",
      required = false,
      persist = false)
  private @Nullable String probabilities;

  @Parameter(
      label = "Steps to avoid (0: the same vertex)",
      description =
          "Steps round the polygon that are never taken: 0 forbids the same vertex twice,"
              + " and 1 -1 its neighbours.",
      required = false,
      persist = false)
  private @Nullable String avoid;

  @Parameter(label = "Stack of growth stages", description = GameStages.HELP, persist = false)
  private boolean stages;

  /** For SciJava. */
  public PolygonChaosGame() {}

  @Override
  Plan plan(Job job) {
    return play(
        "polygon", system().avoiding(avoid, job), Collections.emptyList(), NamedPalette.EMBER, job);
  }

  @Override
  boolean hasStages() {
    return stages;
  }

  @Override
  Ifs system() {
    if (fraction == 0 || fraction == 2) {
      throw new Refusal("fraction must be between 0 and 2, or the point never comes nearer.");
    }
    List<Figure> figures =
        rois != null
            ? figures("rois", rois)
            : Collections.singletonList(
                Constructions.regularPolygon(Objects.requireNonNull(vertices)));
    double[] weights =
        probabilities == null ? new double[0] : Numbers.list("probabilities", probabilities);
    return Constructions.polygonGame(figures, fraction, weights);
  }
}
