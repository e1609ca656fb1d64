package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.flame.Attributes;
import fractallab.flame.Camera;
import fractallab.flame.Flame;
import fractallab.flame.Gradient;
import fractallab.flame.Look;
import fractallab.flame.Projection;
import fractallab.flame.Projection.Lens;
import fractallab.flame.Xform;
import fractallab.flame.draw.XformSelector;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Program;
import fractallab.geometry.Affine2;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Reads the text of one flame, from its start tag on. */
final class FlameReader {
  private static final double MAX_SIDE = 1e6;
  private static final double MAX_ZOOM = 100;
  private static final int MAX_FINALS = 20;

  private final Tags tags;
  private final Tag head;
  private final Job job;
  private final UnsupportedFeatures omissions = new UnsupportedFeatures();
  private final GradientReader colours;
  private final List<Xform> xforms = new ArrayList<>();
  private final List<Xform> finalXforms = new ArrayList<>();
  private final Dialect dialect;
  private final XformReader xformReader;
  private int layers;

  FlameReader(Source source, IntFunction<String> palettes, Job job) {
    this.job = job;
    tags = new Tags(source);
    Tag first = tags.next();
    if (first == null) {
      throw source.refuse("there is no <flame> in it.");
    }
    head = first;
    dialect = Dialect.of(head::text);
    xformReader = new XformReader(head, dialect, omissions);
    colours = new GradientReader(palettes, omissions, job);
  }

  Flame read() {
    int edits = 0;
    for (Tag tag = head; tag != null; tag = tags.next()) {
      if (tag.name.equals("edit") || tag.name.equals("/edit")) {
        // A flame's history.
        edits += tag.name.equals("/edit") ? -1 : tag.empty ? 0 : 1;
      } else if (edits <= 0) {
        job.checkCancelled();
        readElement(tag);
      }
    }
    if (xforms.isEmpty()) {
      throw head.refuse("the flame has no xforms.");
    } else if (xforms.stream().allMatch(xform -> xform.weight == 0)) {
      throw head.refuse("every xform of the flame has weight 0.");
    }
    if (dialect.isWrittenBy(Program.FRACTORIUM) && xforms.get(0).weight > 0) {
      // Where the chaos lets nothing follow, Fractorium takes the first xform.
      double[] toFirst = new double[xforms.size()];
      toFirst[0] = 1;
      xforms.replaceAll(
          xform -> XformSelector.isDeadEnd(xform, xforms) ? xform.withChaos(toFirst) : xform);
    }
    omissions.checkFlame(head);
    Gradient gradient = colours.finish(head);
    gradient = head.has(FlameWriter.PLACED) ? gradient.placedAs(dialect.program) : gradient;
    Camera camera = camera();
    Look look = new LookReader(head, dialect, omissions, job).read();
    Flame flame = new Flame(xforms, finalXforms, gradient, camera, look);
    for (int i = 0; i < xforms.size(); i++) {
      if (XformSelector.isDeadEnd(xforms.get(i), xforms) && xforms.get(i).weight > 0) {
        job.warn("The chaos of xform %d lets no xform follow it; the plain weights do.", i + 1);
      }
    }
    omissions.report(job);
    return WriterColours.applyTo(flame, head, dialect);
  }

  private void readElement(Tag tag) {
    if (tag.broken) {
      throw tag.refuse("this tag lacks a closing quote or bracket, or has over 2000 attributes.");
    }
    switch (tag.name) {
      case "xform":
        if (layers <= 1) {
          add(xformReader.read(tag, xforms.size()), tag);
        }
        break;
      case "finalxform":
      case FlameWriter.LATER_FINAL:
        readFinal(tag);
        break;
      case "symmetry":
        addSymmetry(tag);
        break;
      case "color":
      case "colors":
      case "palette":
        if (layers <= 1) {
          colours.read(tag, tags);
        }
        break;
      case "layer":
        if (++layers > 1) {
          omissions.feature("layers after the first");
        }
        break;
      case "flame":
      case "jwf-flame":
      case "motion":
      case "flame_motion":
        // Motion belongs to animations, and changes no still picture.
        break;
      default:
        if (!tag.name.startsWith("/")) {
          omissions.feature("<" + tag.spelling(tag.name) + ">");
        }
    }
  }

  private void readFinal(Tag tag) {
    if (layers > 1 || tag.number("enabled", 1) == 0) {
      return;
    } else if (finalXforms.size() == MAX_FINALS) {
      throw tag.refuse("the flame has more than %d final xforms.", MAX_FINALS);
    }
    finalXforms.add(xformReader.read(tag, xforms.size()));
  }

  private void add(Xform xform, Tag tag) {
    if (xforms.size() == Flame.MAX_XFORMS) {
      throw tag.refuse("the flame has more than %d xforms.", Flame.MAX_XFORMS);
    }
    xforms.add(xform);
  }

  private void addSymmetry(Tag tag) {
    double kind = Math.rint(tag.number("kind", 0));
    if (kind == 0) {
      kind = 2 + xforms.size() % 5;
      job.warn("The flame leaves its symmetry to chance; it gets %d-fold symmetry.", (int) kind);
    } else if (kind < 0) {
      add(Xform.rigid(new Affine2(-1, 0, 0, 1, 0, 0), 1, dialect), tag);
    }
    for (int i = 1; i < Math.abs(kind); i++) {
      add(Xform.rigid(Affine2.similitude(1, 360 * i / Math.abs(kind), 0, 0), 1, dialect), tag);
    }
  }

  private Camera camera() {
    double[] size = head.numbers("size", new double[] {100, 100});
    double scale = head.number("scale", 50) * head.number("cam_zoom", 1);
    double zoom = head.number("zoom", 0);
    if (Math.min(size[0], size[1]) < 1 || Math.max(size[0], size[1]) > MAX_SIDE) {
      throw head.refuse("size must be from 1 to 1e6 pixels each way.");
    } else if (scale <= 0) {
      throw head.refuse("scale must be above 0.");
    } else if (Math.abs(zoom) > MAX_ZOOM) {
      throw head.refuse("zoom must be from -100 to 100.");
    }
    // Apophysis writes the rotation twice; its angle is in radians and runs the other way.
    double rotation = head.number("rotate", -head.number("angle", 0) * 180 / Math.PI);
    return new Camera(
        new int[] {(int) Math.round(size[0]), (int) Math.round(size[1])},
        head.numbers("center", new double[2]),
        scale,
        zoom,
        rotation,
        projection());
  }

  private Projection projection() {
    Attributes<Lens> lens = Attributes.read(Lens.class, head::number);
    // Apophysis and early JWildfire spell the perspective out.
    double perspective = head.number("cam_perspective", 0);
    return new Projection(
        perspective == 0 ? lens : lens.with(Lens.CAM_PERSP, perspective), dialect.program);
  }
}
