package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Voxel;
import fractallab.segment.Mask;
import java.util.Collections;

/**
 * The groups of one or two voxels in a mask, and whether they are salt noise. Each speck occupies a
 * box of any size, so a few of them outweigh much of a real object at large sizes.
 */
final class Specks {
  /** Their share of the count is taken at this fraction of the extent. */
  private static final double LARGE_BOX = 1.0 / 12;

  private static final double HARMLESS_SHARE = 0.08;

  /** The mask without them. */
  final Mask rest;

  /** The number of voxels in them. */
  final long voxels;

  /** How surely they are noise that matters, from 0 to 1. */
  final double noise;

  Specks(Mask mask, Job job) {
    rest = mask.withoutSpecks(job.part(0, 0.5));
    long pixels = mask.pixels();
    voxels = pixels - rest.pixels();
    // Where nearly all is specks, they are the set: a dust, or too few points.
    // A handful, as a crop leaves of the lines that it cuts, says nothing about noise.
    double minor = Ramp.of((double) voxels / pixels, 0.9, 0.75) * Ramp.of((double) voxels, 4, 24);
    boolean few = voxels * largeBox(mask).voxels() <= HARMLESS_SHARE * pixels;
    Job step = job.part(1, 1);
    double weighty =
        few || minor == 0 ? 0 : minor * Ramp.of(share(mask, rest, step), HARMLESS_SHARE, 0.16);
    noise = weighty == 0 ? 0 : weighty * Ramp.of(coverage(mask, step), 0.6, 0.75);
  }

  /** Returns the share of a mask's large boxes that a part of it leaves empty. */
  static double share(Mask mask, Mask part, Job job) {
    Box box = largeBox(mask);
    return part.width == 0 ? 1 : 1 - dilated(part, box, job) / dilated(mask, box, job);
  }

  /** Noise falls everywhere: boxes that hold two specks on average leave little uncovered. */
  private double coverage(Mask mask, Job job) {
    Voxel voxel = mask.source.voxel;
    Box unit = voxel.box(voxel.coarsest());
    double cells = (double) mask.width * mask.height * mask.depth / unit.voxels();
    double side = unit.size * Math.pow(2 * cells / voxels, 1.0 / voxel.space);
    Box box = voxel.box(Math.min(side, mask.extent() / 2));
    return dilated(mask, box, job)
        / (mask.width + box.width - 1)
        / (mask.height + box.height - 1)
        / (mask.depth + box.depth - 1);
  }

  private static Box largeBox(Mask mask) {
    return mask.source.voxel.box(Math.min(mask.extent() * LARGE_BOX, mask.source.longestCount()));
  }

  private static double dilated(Mask mask, Box box, Job job) {
    return (double) Dilation.volumes(mask, Collections.singletonList(box), job)[0];
  }
}
