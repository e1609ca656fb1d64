package fractallab.command;

import fractallab.core.Job;
import fractallab.geometry.Figure;
import fractallab.ifs.Constructions;
import fractallab.ifs.Ifs;
import fractallab.render.Mark;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.run.Setting;
import java.util.ArrayList;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** IFS from ROIs: the system of a collage of triangles. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Makes a system from triangles and draws its attractor. The first triangle stands for the"
            + " whole, and each further one shows where a map takes it, vertex by vertex in the"
            + " order clicked.")
public final class IfsFromRois extends ConstructedIfsGenerator {
  private static final int WHITE = 0xFFFFFF;
  private static final String IF_ANY = "auto";
  private static final String EXAMPLE =
      "polygon 0 0 4 0 2 4; polygon 0 0 2 0 1 2; polygon 2 0 4 0 3 2; polygon 1 2 3 2 2 4";

  @Parameter(
      label = "Triangles",
      description =
          "manager for the ROI Manager's, each a polygon or three points; or typed, as in"
              + " polygon 0 0 2 0 0 2; polygon 0 0 1 0 0 1. auto: the ROI Manager's if it holds"
              + " any, and otherwise an example.",
      persist = false)
  @Key(kind = Setting.Kind.FIGURES, dialog = IF_ANY)
  private String rois = "manager";

  @Parameter(
      label = "Show the triangles",
      description = "Adds the triangles as an overlay, each in its map's colour.",
      persist = false)
  @Key(dialog = "true")
  private boolean overlay;

  /** For SciJava. */
  public IfsFromRois() {}

  @Override
  Plan plan(Job job) {
    List<Figure> triangles = triangles();
    if (showsExample()) {
      job.warn(
          "The ROI Manager is empty, so this is an example. Draw a triangle with the polygon tool for the whole and one for each piece, and add each to the ROI Manager.");
    }
    Ifs system = Constructions.collage(triangles);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; overlay && i < triangles.size(); i++) {
      marks.add(new Mark(triangles.get(i), i == 0 ? WHITE : Palette.distinctColour(i - 1)));
    }
    return play("collage", system, marks, NamedPalette.LEAF, job);
  }

  @Override
  Ifs system() {
    return Constructions.collage(triangles());
  }

  private List<Figure> triangles() {
    return figures("rois", showsExample() ? EXAMPLE : isAutomatic() ? "manager" : rois);
  }

  private boolean showsExample() {
    return isAutomatic() && host().figures(true).isEmpty();
  }

  private boolean isAutomatic() {
    return rois.trim().equalsIgnoreCase(IF_ANY);
  }
}
