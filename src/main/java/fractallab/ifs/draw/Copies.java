package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.ifs.Affine3;
import fractallab.ifs.BoundingBox;
import fractallab.ifs.Hull;
import fractallab.ifs.Ifs;
import fractallab.render.Coverage;
import fractallab.render.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The Nᴹ copies that M rounds of N maps make of some figures. They are visited depth first, so
 * memory is in proportion to M, and branches that miss the view are left out.
 */
public final class Copies {
  /** The most rounds; only a system of one map gets near it. */
  private static final int MAX_ROUNDS = 1000;

  private static final double MAX_VERTICES = 4e9;
  private static final double MAX_SVG_VERTICES = 4e6;
  private static final int OVAL_VERTICES = 96;

  /** Branches are shared among the threads once there are this many. */
  private static final int BRANCHES = 256;

  private final Ifs system;
  private final Affine2[] maps;
  private final List<Figure> start;

  /** The copies of figures under those maps of a system in the plane that can be chosen. */
  public Copies(Ifs system, List<Figure> start) {

    this.system = system;
    this.maps = system.activeMaps().stream().map(Affine3::flat).toArray(Affine2[]::new);
    this.start = start.stream().map(Copies::withoutCurves).collect(Collectors.toList());
  }

  /** How many copies so many rounds make. */
  public double count(int rounds) {
    return StrictMath.pow(maps.length, rounds);
  }

  /** A bound on the size of a copy after so many rounds. */
  public double largest(int rounds) {
    return boxes(0).get(0).size() * StrictMath.pow(system.factor(), rounds);
  }

  /** The most rounds that make no more than so many copies. */
  public int roundsWithin(double copies) {
    int rounds = 0;
    while (rounds < MAX_ROUNDS && count(rounds + 1) <= copies) {
      rounds++;
    }
    return rounds;
  }

  /** Refuses more rounds than can be drawn, or written as an SVG. */
  public void requireFeasible(int rounds, boolean asSvg) {
    int vertices = Math.max(4, start.stream().mapToInt(Figure::size).sum());
    int most = roundsWithin((asSvg ? MAX_SVG_VERTICES : MAX_VERTICES) / vertices);
    if (rounds > most) {
      throw Refusal.of(
          "iterations=%d makes %d^%d copies; the highest that works%s is %d, with %.0f copies.",
          rounds, maps.length, rounds, asSvg ? " in an SVG" : "", most, count(most));
    }
  }

  /** The bounds of all copies after each number of rounds from 0 up to this one. */
  public List<Bounds> bounds(int rounds) {
    return boxes(rounds).stream().map(BoundingBox::bounds).collect(Collectors.toList());
  }

  /**
   * The share of each pixel that the copies cover. Lines and points are {@code pen} pixels wide.
   */
  public float[] draw(int rounds, Viewport view, boolean filled, double pen, Job job) {
    double bytes = (double) Coverage.BYTES_PER_PIXEL * view.width() * view.height();
    Limits.requireImage(view.width(), view.height(), Coverage.BYTES_PER_PIXEL);
    Walk walk = new Walk(rounds, view, pen, job);
    boolean parallel = count(rounds) > 1e4 && bytes * job.threads() < Limits.freeMemory() / 2.0;
    int shared = Math.min(rounds, 1 + roundsWithin(BRANCHES));
    List<Affine2> branches = new ArrayList<>();
    walk.visit(Affine2.IDENTITY, rounds, rounds - shared, branches::add);
    Coverage all = new Coverage(view);
    if (parallel) {
      job.forEach(
              branches.size(),
              () -> new Coverage(view),
              (part, i) ->
                  walk.visit(branches.get((int) i), rounds - shared, 0, new Pen(part, filled, pen)))
          .forEach(all::add);
    } else {
      for (int i = 0; i < branches.size(); i++) {
        walk.visit(branches.get(i), rounds - shared, 0, new Pen(all, filled, pen));
        job.progress((i + 1.0) / branches.size());
      }
    }
    return all.toArray();
  }

  /** Writes the copies in black. */
  public void write(int rounds, Viewport view, boolean filled, double pen, Svg svg) {
    Walk walk = new Walk(rounds, view, pen, Job.silent(1));
    for (Figure figure : start) {
      boolean closed = figure.kind() == Figure.Kind.POLYGON;
      if (figure.kind() == Figure.Kind.POINTS || (closed && filled)) {
        svg.fill(0);
      } else {
        svg.stroke(0, pen);
      }
      double[] xs = new double[figure.size()];
      double[] ys = new double[figure.size()];
      walk.visit(
          Affine2.IDENTITY,
          rounds,
          0,
          copy -> {
            place(figure, copy, xs, ys);
            if (closed) {
              svg.polygon(xs, ys, xs.length);
            } else if (figure.kind() == Figure.Kind.POLYLINE) {
              svg.polyline(xs, ys, xs.length);
            }
            for (int i = 0; figure.kind() == Figure.Kind.POINTS && i < xs.length; i++) {
              svg.circle(xs[i], ys[i], pen / 2 * view.pixelSize());
            }
          });
    }
  }

  private List<BoundingBox> boxes(int rounds) {
    List<double[]> corners = new ArrayList<>();
    for (Figure figure : start) {
      for (int i = 0; i < figure.size(); i++) {
        corners.add(new double[] {figure.x(i), figure.y(i), 0});
      }
    }
    List<BoundingBox> boxes = new ArrayList<>(Arrays.asList(BoundingBox.around(corners)));
    while (boxes.size() <= rounds) {
      corners = Hull.ofImages(corners, system.activeMaps(), 2);
      boxes.add(BoundingBox.around(corners));
    }
    return boxes;
  }

  private static void place(Figure figure, Affine2 copy, double[] xs, double[] ys) {
    for (int i = 0; i < figure.size(); i++) {
      xs[i] = copy.applyX(figure.x(i), figure.y(i));
      ys[i] = copy.applyY(figure.x(i), figure.y(i));
    }
  }

  /** An oval as a polygon, since a map may turn and shear it. */
  private static Figure withoutCurves(Figure figure) {
    if (figure.kind() != Figure.Kind.OVAL) {
      return figure;
    }
    Bounds box = figure.bounds();
    double[] xs = new double[OVAL_VERTICES];
    double[] ys = new double[OVAL_VERTICES];
    double step = 2 * Math.PI / OVAL_VERTICES;
    Arrays.setAll(xs, i -> box.xmin + box.width() * (1 + StrictMath.cos(i * step)) / 2);
    Arrays.setAll(ys, i -> box.ymin + box.height() * (1 + StrictMath.sin(i * step)) / 2);
    return new Figure(Figure.Kind.POLYGON, xs, ys);
  }

  /** The tree of compositions, without the branches that miss the view. */
  private final class Walk {
    /** The boxes come from hulls, which fall a little short. */
    private static final double SLACK = 0.05;

    private final List<BoundingBox> boxes;
    private final Bounds window;
    private final Job job;

    Walk(int rounds, Viewport view, double pen, Job job) {
      this.boxes = boxes(rounds);
      this.window = view.bounds().grown((pen + 1) * view.pixelSize());
      this.job = job;
    }

    /** Hands on the compositions below one, when only {@code stop} of its rounds are left. */
    void visit(Affine2 copy, int rounds, int stop, Consumer<Affine2> visitor) {
      if (rounds == stop) {
        visitor.accept(copy);
      } else if (mayShow(Affine3.of(copy), boxes.get(rounds))) {
        job.checkCancelled();
        for (Affine2 map : maps) {
          visit(copy.after(map), rounds - 1, stop, visitor);
        }
      }
    }

    private boolean mayShow(Affine3 copy, BoundingBox box) {
      double slack = SLACK * box.size(copy);
      return box.high(0, copy) + slack >= window.xmin
          && box.low(0, copy) - slack <= window.xmax
          && box.high(1, copy) + slack >= window.ymin
          && box.low(1, copy) - slack <= window.ymax;
    }
  }

  /** Draws a copy of each figure. */
  private final class Pen implements Consumer<Affine2> {
    private final Coverage coverage;
    private final boolean filled;
    private final double width;
    private final double[] xs = new double[start.stream().mapToInt(Figure::size).max().orElse(0)];
    private final double[] ys = xs.clone();

    Pen(Coverage coverage, boolean filled, double width) {
      this.coverage = coverage;
      this.filled = filled;
      this.width = width;
    }

    @Override
    public void accept(Affine2 copy) {
      // A map with no area, like the fern's stem, would leave nothing to fill.
      boolean flat =
          Math.abs(copy.determinant())
              <= 1e-12 * (copy.a * copy.a + copy.b * copy.b + copy.c * copy.c + copy.d * copy.d);
      for (Figure figure : start) {
        place(figure, copy, xs, ys);
        int size = figure.size();
        if (figure.kind() == Figure.Kind.POLYGON && filled && !flat) {
          coverage.polygon(xs, ys, size);
        } else {
          for (int i = figure.kind() == Figure.Kind.POLYLINE ? 1 : 0; i < size; i++) {
            int from = figure.kind() == Figure.Kind.POINTS ? i : (i + size - 1) % size;
            coverage.line(xs[from], ys[from], xs[i], ys[i], width);
          }
        }
      }
    }
  }
}
