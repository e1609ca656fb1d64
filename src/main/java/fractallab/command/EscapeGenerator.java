package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Table;
import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Orientation;
import fractallab.escape.Point;
import fractallab.escape.draw.EscapePainter;
import fractallab.escape.orbit.OrbitOfZero;
import fractallab.escape.orbit.OrbitSource;
import fractallab.escape.read.LocationFile;
import fractallab.escape.read.LocationSource;
import fractallab.keys.Definitions;
import fractallab.keys.Entries;
import fractallab.run.Key;
import fractallab.run.Plan;
import fractallab.text.Source;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** What Mandelbrot Set and Julia Set share: all keys but those that choose the set. */
abstract class EscapeGenerator extends Generator {
  static final List<String> EDGES = Arrays.asList("xmin", "xmax", "ymin", "ymax");

  private static final String PIXELS = "Pixels";
  private static final String SEQUENCE = "Sequence";
  private static final int USUAL_WIDTH = 1024;
  private static final int USUAL_HEIGHT = 768;

  @Parameter(
      label = "or location file",
      description =
          "Saved by Kalles Fraktaler (.kfr), Fraktaler 3 (.f3.toml), XaoS (.xpf), Ultra Fractal (.upr) or Fractint (.par).",
      required = false,
      persist = false)
  @Key(source = true)
  private @Nullable File file;

  @Parameter(label = "Entry", description = Entries.HELP, required = false, persist = false)
  private @Nullable String entry;

  @Parameter(
      label = "Centre, real part",
      description = "The middle of the view, a decimal of any length; by default the source's.",
      required = false,
      persist = false)
  private @Nullable BigDecimal re;

  @Parameter(
      label = "Centre, imaginary part",
      description = "The middle of the view; the imaginary axis points up.",
      required = false,
      persist = false)
  private @Nullable BigDecimal im;

  @Parameter(
      label = "Span (width of the view)",
      description = "The view's width in the plane, from 1e4 down to 1e-10000.",
      required = false,
      persist = false)
  private @Nullable BigDecimal span;

  @Parameter(
      label = "Iteration limit",
      description =
          "A point that has not escaped by this step counts as in the set. By default the"
              + " source's, or 1000 and more with depth.",
      min = "1",
      max = "1e9",
      required = false,
      persist = false)
  private @Nullable Integer iterations;

  @Parameter(
      label = "Result",
      description =
          "values: the float channels. mask: 8-bit, 255 in the set. boundary: 8-bit, 255 where the"
              + " set's boundary passes. picture: RGB in repeating colours. By default values, or"
              + " picture for a sequence with no channels.",
      required = false,
      persist = false)
  @Key(choices = EscapePainter.Result.class, dialog = "picture")
  private @Nullable String result;

  @Parameter(
      label = "Channels",
      description =
          "A comma list, the main one first; by default count. count: the step of escape. smooth:"
              + " the same without bands. distance: to the set, in the image's unit.",
      required = false,
      persist = false)
  @Key(group = PIXELS)
  private @Nullable String channels;

  @Parameter(
      label = "Supersample (per side)",
      description = "Each pixel is the mean of this many samples across and down.",
      min = "1",
      max = "16",
      persist = false)
  @Key(group = PIXELS)
  private int supersample = 1;

  @Parameter(
      label = "Bailout radius",
      description = "An orbit has escaped when |z| is above this; by default 2, or a larger |c|.",
      min = "2",
      max = "1e50",
      required = false,
      persist = false)
  @Key(group = PIXELS)
  private @Nullable Double bailout;

  @Parameter(
      label = "Method",
      description =
          "direct: doubles. perturbation: differences from an exact orbit, for any depth. bilinear:"
              + " the same, skipping steps. auto: direct for pixels above 1e-13, then bilinear.",
      persist = false)
  @Key(group = PIXELS, choices = Method.class)
  private String method = "auto";

  @Parameter(
      label = "Accuracy of deep views",
      description =
          "exact: perturbation keeps all digits of a double. fast: quicker, but a few"
              + " counts beside the set differ.",
      persist = false)
  @Key(group = PIXELS, choices = Accuracy.class)
  private String accuracy = "exact";

  @Parameter(
      label = "Frames",
      description = "More than 1 gives a zoom sequence, from the starting span to the span.",
      min = "1",
      max = "100000",
      persist = false)
  @Key(group = SEQUENCE)
  private int frames = 1;

  @Parameter(
      label = "Starting span",
      description = "The first frame's width in the plane.",
      persist = false)
  @Key(group = SEQUENCE)
  private BigDecimal startspan = BigDecimal.valueOf(4);

  @Parameter(
      label = "Rotation (degrees)",
      description =
          "Turns the fractal counter-clockwise about the centre; by default the source's.",
      required = false,
      persist = false)
  @Key(group = VIEW)
  private @Nullable Double rotation;

  @Parameter(
      label = "Show the orbit of 0 as a table",
      description =
          "Lists up to 1000 steps of 0, c, c*c + c and so on, where c is the Julia constant"
              + " or the view's centre.",
      persist = false)
  @Key(group = OUTPUT, recipe = false)
  private boolean table;

  /** The place that the subclass's own keys give, or a file's with their changes. */
  abstract Location choose(@Nullable Location fromFile, Job job);

  /** The label of an image that comes from no file, once the place is chosen. */
  abstract String name();

  @Override
  final Plan plan(Job job) {
    int[] size = size(USUAL_WIDTH, USUAL_HEIGHT);
    inputs().pin("result", Names.of(result()));
    EscapePainter painter = painter(null);
    Definitions<Location> places = open(job);
    if (places.isLibrary()) {
      if (frames > 1) {
        throw new Refusal("Give only one of entry=* and frames.");
      }
      return Plan.library(
          places,
          (place, part) -> painter.draw(place, place.view(size[0], size[1]), isPreview(), part));
    }
    Location place = places.read(0, job);
    ExactView view = place.view(size[0], size[1]);
    pin(place, view);
    Point constant = place.formula().constant();
    Point c = constant == null ? view.centre() : constant;
    Supplier<Table> orbit = () -> new OrbitOfZero(c, place.iterations(), job.nested()).table();
    return plan(places.name(), place, view, painter)
        .andThen(outcome -> outcome.setDetails(orbit, table));
  }

  private Plan plan(String name, Location place, ExactView view, EscapePainter painter) {
    if (frames == 1) {
      return Plan.single(name, part -> painter.drawAlone(place, view, isPreview(), part));
    }
    List<ExactView> views = approach(view);
    List<String> labels = new ArrayList<>();
    views.forEach(each -> labels.add("span " + Digits.exact(each.span())));
    // A preview draws one frame, which should not wait for the orbit of the deepest.
    EscapePainter ofFrames = isPreview() ? painter : painter(view.span().min(startspan));
    return Plan.series(
        name,
        Plan.Kind.TIME,
        labels,
        (frame, part) -> ofFrames.draw(place, views.get(frame), isPreview(), part));
  }

  private EscapePainter painter(@Nullable BigDecimal leastSpan) {
    Accuracy asked = Names.constant(Accuracy.class, accuracy);
    return new EscapePainter(
        result(),
        channels,
        supersample,
        Names.constant(Method.class, method),
        new OrbitSource(isPreview() ? Accuracy.FAST : asked, leastSpan),
        palette());
  }

  /** The view of a frame, counted from 0, without drawing it. */
  final ExactView viewOf(int frame, Job job) {
    int[] size = size(USUAL_WIDTH, USUAL_HEIGHT);
    Definitions<Location> places = open(job);
    ExactView view = places.read(places.isLibrary() ? frame : 0, job).view(size[0], size[1]);
    return frames == 1 ? view : approach(view).get(frame);
  }

  private List<ExactView> approach(ExactView last) {
    Location.requireSpan("startspan", startspan);
    List<ExactView> views = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      views.add(last.approachedFrom(startspan, frame / (frames - 1.0)));
    }
    return views;
  }

  private Definitions<Location> open(Job job) {
    if (file == null) {
      Location place = locate(null, job);
      return Definitions.of(name(), place);
    }
    return LocationSource.open(file, entry, inputs(), job).map(this::locate);
  }

  /** The source's place, with every key that was given in place of its own value. */
  private Location locate(@Nullable Location fromFile, Job job) {
    Location place = choose(fromFile, job);
    if (rotation != null) {
      Orientation axes = place.orientation();
      place = place.withOrientation(new Orientation(rotation, axes.skew, axes.mirrored));
    }
    place = hasView() ? withEdges(place) : withCentreAndSpan(place);
    place = iterations == null ? place : place.withIterations(iterations);
    return bailout == null ? place : place.withBailout(bailout);
  }

  private Location withCentreAndSpan(Location place) {
    Location moved =
        place.withCentre(
            new Point(
                re == null ? place.centre().re : Point.coordinate("re", re),
                im == null ? place.centre().im : Point.coordinate("im", im)));
    return span == null ? moved : moved.withSize(span, BigDecimal.ZERO);
  }

  private Location withEdges(Location place) {
    if (re != null || im != null || span != null) {
      throw new Refusal(
          "Give the view as re, im and span or as xmin, xmax, ymin and ymax, not both.");
    }
    return place.within(region(place.bounds()));
  }

  private void pin(Location place, ExactView view) {
    EDGES.forEach(edge -> inputs().pin(edge, ""));
    inputs().pin("re", Digits.exact(view.centre().re));
    inputs().pin("im", Digits.exact(view.centre().im));
    inputs().pin("span", Digits.exact(view.span()));
    inputs().pin("iterations", Integer.toString(place.iterations()));
  }

  private EscapePainter.Result result() {
    if (result != null) {
      return Names.constant(EscapePainter.Result.class, result);
    }
    // A stack has one display range, and no range suits all depths.
    boolean movie = frames > 1 && channels == null;
    return movie ? EscapePainter.Result.PICTURE : EscapePainter.Result.VALUES;
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "entry":
        return file != null;
      case "channels":
        return result == null || result() == EscapePainter.Result.VALUES;
      case "supersample":
        return result() != EscapePainter.Result.BOUNDARY;
      case "startspan":
        return frames > 1;
      case "table":
        return file == null || !Entries.isAll(entry);
      case "seed":
        return false;
      default:
        return true;
    }
  }

  @Override
  public List<String> suggestions(String key) {
    if (key.equals("entry") && file != null) {
      return Entries.suggestions(new LocationFile(Source.read(file)));
    } else if (key.equals("channels")) {
      return Arrays.asList("count", "smooth", "distance", "count,smooth,distance");
    }
    return super.suggestions(key);
  }
}
