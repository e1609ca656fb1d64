package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;
import ij.IJ;
import ij.ImageStack;

/**
 * Prints the seconds that a new process takes to thin a TIFF on one thread, and the voxels left.
 */
public final class ThinningBenchmark {
  private ThinningBenchmark() {}

  public static void main(String[] arguments) {
    Mask mask = mask(IJ.openImage(arguments[0]).getStack());
    long start = System.nanoTime();
    Mask skeleton = mask.skeleton(Job.silent(1));
    System.out.println((System.nanoTime() - start) * 1e-9 + " " + skeleton.pixels());
  }

  static Mask mask(ImageStack stack) {
    int width = stack.getWidth();
    Volume volume =
        Volume.of(
            new int[] {width, stack.getHeight(), stack.getSize()},
            new double[] {1, 1, 1},
            z -> Plane.of((float[]) stack.getProcessor(z + 1).convertToFloat().getPixels(), width));
    return Mask.of(volume, Threshold.POSITIVE, Job.silent(1));
  }
}
