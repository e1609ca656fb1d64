package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.segment.Mask;
import java.util.List;

/** Makes the {@link PartitionFunction} of one mass at each of some box sizes. */
interface BoxMasses {
  /** Returns the faster kind for a mass, given the voxels that have any. */
  static BoxMasses of(MassSurvey survey, Mask occupied, Job job) {
    return survey.isMask()
        ? new MaskBoxes(occupied, job)
        : new DensityBoxes(new Masses(survey, survey.span));
  }

  /** From all boxes that hold mass. Those that just graze it make this useless for q below 0. */
  List<PartitionFunction> gliding(List<Box> boxes, Job job);

  /**
   * From boxes centred on the mass, as Σ m·μ^(q−1) over voxels of mass m: the sandbox method. Every
   * voxel gets its box, since one faint voxel can rule a negative order.
   */
  List<PartitionFunction> centred(List<Box> boxes, Job job);
}
