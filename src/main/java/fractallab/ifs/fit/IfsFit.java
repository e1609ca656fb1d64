package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.geometry.Affine2;
import fractallab.ifs.Dimension;
import fractallab.ifs.Ifs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An iterated function system that was fitted to a figure, with how well its attractor matches. The
 * same figure and seed give the same maps at any thread count.
 */
public final class IfsFit {
  /** The most maps that can be asked for. */
  public static final int MAX_MAPS = 32;

  /** The least {@link #match} at which the maps are taken to be the figure's own. */
  public static final double GOOD = 0.9;

  private final Collage collage;
  private final Match match;

  private IfsFit(Collage collage, Match match) {
    this.collage = collage;
    this.match = match;
  }

  /**
   * Searches for the maps of a figure.
   *
   * @param count how many, from 2 to {@link #MAX_MAPS}, or 0 for as few as will do
   * @param similarities whether they must be similarities
   */
  public static IfsFit search(Target target, int count, boolean similarities, long seed, Job job) {
    // A figure on a line does not say what a map does across it.
    boolean similar = similarities || target.frame.smallestStretch() < target.tolerance;
    Match found = new CollageSearch(target, count, similar, seed).run(job);
    Collage padded = CanonicalForm.padded(found.collage, count);
    Match tidy = CanonicalForm.tidied(padded == found.collage ? found : new Match(padded), similar);
    List<Copy> copies = new ArrayList<>(tidy.collage.copies);
    copies.sort(Comparator.comparingDouble(c -> c.map.applyX(target.frame.e, target.frame.f)));
    if (copies.size() < count) {
      job.warn("%d maps are enough, so the others repeat the last one.", copies.size());
    }
    while (copies.size() < count) {
      copies.add(copies.get(copies.size() - 1));
    }
    return new IfsFit(new Collage(target, copies), tidy);
  }

  /**
   * Moves maps to the best collage near them. They keep their number and order, and stay if that
   * matches no better.
   *
   * @param toPixels takes the maps' coordinates to the image's pixel coordinates
   */
  public static IfsFit refine(Target target, List<Affine2> maps, Affine2 toPixels, Job job) {
    Affine2 change = target.fromImage.after(toPixels);
    List<Copy> copies = new ArrayList<>();
    maps.forEach(map -> copies.add(new Copy(target, change.after(map).after(change.inverse()))));
    if (copies.size() > MAX_MAPS || !copies.stream().allMatch(Copy::contracts)) {
      throw Refusal.of(
          "At most %d maps can be fitted, and each must shrink the whole to %s or less.",
          MAX_MAPS, Copy.MAX_FACTOR);
    }
    Collage collage = new Collage(target, copies);
    Match before = new Match(collage);
    for (int points = 512; points <= 4096; points *= 2) {
      job.checkCancelled();
      collage = collage.aligned(false, points, 20);
    }
    Match after = new Match(collage);
    return after.error() < before.error()
        ? new IfsFit(collage, after)
        : new IfsFit(before.collage, before);
  }

  /**
   * Returns the maps, each with the share of the figure that it covers as its probability.
   *
   * @param toPixels takes the coordinates that the maps are to have to the image's pixel
   *     coordinates, in which pixel (i, j) covers [i, i + 1] × [j, j + 1]
   */
  public Ifs system(Affine2 toPixels) {
    Affine2 change = collage.target.fromImage.after(toPixels);
    List<Affine2> maps = collage.maps();
    maps.replaceAll(map -> change.inverse().after(map).after(change));
    double[] shares = collage.shares();
    return Ifs.of(maps, shares).withFloor(shares);
  }

  /**
   * Returns the share of the figure's pixels that lie within its {@link Target#tolerance} of the
   * attractor. It is the least of four such shares: either way round, and with or without the
   * pixels inside the figure's outline.
   */
  public double match() {
    return match.share;
  }

  /**
   * Hands on the index of each pixel of an image of this size that the attractor passes through.
   */
  public void paint(int width, int height, IntConsumer pixel, Job job) {
    // A border of one pixel takes the points that lie beyond the image.
    List<Affine2> maps = system(new Affine2(1, 0, 0, 1, -0.5, -0.5)).maps();
    int split = width * height <= 1 << 20 ? 2 : 1;
    boolean[] found = Attractor.pixels(maps, width + 2, height + 2, split, job);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (found[(y + 1) * (width + 2) + x + 1]) {
          pixel.accept(y * width + x);
        }
      }
    }
  }

  /** Returns whether the match reaches {@link #GOOD}. */
  public boolean isGood() {
    return match.isGood();
  }

  /** Returns the maps' dimension, or null if a poor match makes it say nothing of the figure. */
  public @Nullable Theory theory(Job job) {
    return isGood() ? Dimension.of(system(Affine2.IDENTITY), job).theory() : null;
  }
}
