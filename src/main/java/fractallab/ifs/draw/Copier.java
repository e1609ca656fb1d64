package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.ifs.Affine3;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The copy machine: each round replaces an image by the union of its copies under the maps. A pixel
 * keeps the greatest value that lands on it, so thin parts never fade and 0 is the background. Time
 * is in proportion to the rounds, not to the number of copies.
 */
public final class Copier {
  private static final double MAX_PIXEL_COPIES = 2e11;

  /** The last rounds are composed into this many copies at most, and so are not resampled. */
  private static final int MAX_COMPOSED = 64;

  private static final int MIN_SHEET_SIDE = 256;

  private final Affine2[] maps;
  private final Sheet original;
  private final Copies outline;

  /** Pixels, and the map from their columns and rows to the fractal's coordinates. */
  private static final class Sheet {
    final int width;
    final int height;
    final float[] pixels;
    final Affine2 toPlane;

    Sheet(int width, float[] pixels, Affine2 toPlane) {
      this.width = width;
      this.height = pixels.length / width;
      this.pixels = pixels;
      this.toPlane = toPlane;
    }

    Sheet(Viewport view) {
      this(view.width(), new float[view.width() * view.height()], view.toPixels().inverse());
    }

    Bounds bounds(Affine2 then) {
      return Figure.rectangle(new Bounds(0, width, 0, height)).mapped(then.after(toPlane)).bounds();
    }
  }

  /**
   * A copier for a system in the plane. The image starts as large as fits the attractor's bounds.
   */
  public Copier(Ifs system, Extent extent, float[] pixels, int width) {
    maps = system.activeMaps().stream().map(Affine3::flat).toArray(Affine2[]::new);
    int height = pixels.length / width;
    Affine2 place = StartShape.into(new Bounds(0, width, 0, height), StartShape.room(extent));
    original = new Sheet(width, pixels, place.after(new Affine2(1, 0, 0, -1, 0, height)));
    Figure edge = Figure.rectangle(original.bounds(Affine2.IDENTITY));
    outline = new Copies(system, Collections.singletonList(edge));
  }

  /** The copies of the image's edge. */
  public Copies outline() {
    return outline;
  }

  /** Refuses more rounds than can be drawn at a view's size. */
  public void requireFeasible(int rounds, Viewport view) {
    int most = (int) (MAX_PIXEL_COPIES / maps.length / sheetSide(view) / sheetSide(view));
    if (rounds > most) {
      throw Refusal.of(
          "iterations=%d is too much copying for %d maps at this size; the highest that works is %d.",
          rounds, maps.length, most);
    }
  }

  /** The image after so many rounds. */
  public float[] draw(int rounds, Viewport view, Job job) {
    int side = sheetSide(view);
    Limits.requireImage(view.width(), view.height(), 12);
    List<Bounds> stages = outline.bounds(rounds);
    // Composing the last rounds keeps early stages sharp, and gives a zoom its detail.
    List<Affine2> copies = Collections.singletonList(Affine2.IDENTITY);
    int left = rounds;
    for (; left > 0; left--) {
      List<Affine2> deeper = inView(copies, stages.get(left - 1), view);
      if (deeper.size() > MAX_COMPOSED && left < rounds) {
        break;
      }
      copies = deeper;
    }
    Sheet sheet = original;
    for (int round = 1; round <= left; round++) {
      Bounds room = stages.get(round);
      double size = Math.max(room.width(), room.height());
      double border = 0.02 * size + 1e-9 * (Math.abs(room.xmin) + Math.abs(room.ymin)) + 1e-100;
      Sheet next = new Sheet(Viewport.covering(room.grown(border), side, side));
      paste(
          sheet,
          Arrays.asList(maps),
          next,
          job.part((round - 1.0) / (left + 1), round / (left + 1.0)));
      sheet = next;
    }
    Sheet result = new Sheet(view);
    paste(sheet, copies, result, job.part(left / (left + 1.0), 1));
    return result.pixels;
  }

  private static int sheetSide(Viewport view) {
    return Math.max(MIN_SHEET_SIDE, (int) Math.sqrt((double) view.width() * view.height()));
  }

  private List<Affine2> inView(List<Affine2> copies, Bounds stage, Viewport view) {
    Figure edge = Figure.rectangle(stage.grown(0.02 * Math.max(stage.width(), stage.height())));
    Bounds window = view.bounds();
    List<Affine2> deeper = new ArrayList<>();
    for (Affine2 copy : copies) {
      for (Affine2 map : maps) {
        Bounds box = edge.mapped(copy.after(map)).bounds();
        if (box.xmax >= window.xmin
            && box.xmin <= window.xmax
            && box.ymax >= window.ymin
            && box.ymin <= window.ymax) {
          deeper.add(copy.after(map));
        }
      }
    }
    return deeper;
  }

  private static void paste(Sheet from, List<Affine2> copies, Sheet to, Job job) {
    for (int i = 0; i < copies.size(); i++) {
      Affine2 map = to.toPlane.inverse().after(copies.get(i)).after(from.toPlane);
      // Sending each pixel forward loses nothing thin; fetching leaves no holes where it grows.
      push(from, map, to, job);
      if (map.largestStretch() > Math.sqrt(0.5) && map.smallestStretch() > 1e-9) {
        pull(from, map, to, job);
      }
      job.progress((i + 1.0) / copies.size());
    }
  }

  private static void push(Sheet from, Affine2 map, Sheet to, Job job) {
    for (int y = 0; y < from.height; y++) {
      job.checkCancelled();
      for (int x = 0; x < from.width; x++) {
        float value = from.pixels[y * from.width + x];
        int target = value > 0 ? index(to, map, x, y) : -1;
        if (target >= 0 && value > to.pixels[target]) {
          to.pixels[target] = value;
        }
      }
    }
  }

  private static void pull(Sheet from, Affine2 map, Sheet to, Job job) {
    Affine2 back = map.inverse();
    Bounds box = Figure.rectangle(new Bounds(0, from.width, 0, from.height)).mapped(map).bounds();
    for (int y = (int) Math.max(0, box.ymin); y < Math.min(to.height, box.ymax); y++) {
      job.checkCancelled();
      int end = (int) Math.min(to.width, box.xmax + 1);
      for (int x = (int) Math.max(0, box.xmin); x < end; x++) {
        int source = index(from, back, x, y);
        if (source >= 0 && from.pixels[source] > to.pixels[y * to.width + x]) {
          to.pixels[y * to.width + x] = from.pixels[source];
        }
      }
    }
  }

  /** The pixel of a sheet that a map sends the centre of pixel (x, y) to, or -1. */
  private static int index(Sheet sheet, Affine2 map, int x, int y) {
    double column = map.applyX(x + 0.5, y + 0.5);
    double row = map.applyY(x + 0.5, y + 0.5);
    return column >= 0 && column < sheet.width && row >= 0 && row < sheet.height
        ? (int) row * sheet.width + (int) column
        : -1;
  }
}
