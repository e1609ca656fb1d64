package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.Skeleton;
import fractallab.segment.Mask;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeValidationTest {
  @Test
  void aSharpTreeKeepsItsTipsAndThickSlicesLoseThem() {
    List<Row> rows =
        Lab.run(
                "validate",
                "shape=bronchial",
                "size=160",
                "rotation=20",
                "slicethickness=1 8",
                "method=corrected",
                "seeds=1")
            .summary()
            .rows();
    Row sharp = rows.get(0);
    Row thick = rows.get(1);
    Row drawn = Lab.row(Lab.run("lsystem", "preset=bronchial", "width=16"));
    assertEquals(drawn.number("Tips"), sharp.number("Tips"));
    assertEquals(drawn.number("Length"), sharp.number("Length"), 1e-9);
    assertEquals(sharp.number("Tips"), sharp.number("SkeletonTips"));
    assertEquals(1.06, sharp.number("SkeletonLength") / sharp.number("Length"), 0.06);
    assertEquals(1, sharp.number("SkeletonPieces"));
    assertEquals(0, sharp.number("Bias"));
    assertEquals(sharp.number("D"), thick.number("DSharp"));
    assertEquals(thick.number("D") - sharp.number("D"), thick.number("Bias"), 1e-12);
    assertTrue(thick.number("SkeletonLength") < 0.8 * sharp.number("Length"), thick.toString());
  }

  @Test
  void onlyAVolumeHasSlices() {
    assertTrue(
        Lab.refusal("validate", "shape=root gasket", "slicethickness=2")
            .contains("gasket is flat"));
    assertTrue(
        Lab.refusal("validate", "shape=root", "slicethickness=1.5").contains("whole numbers"));
  }

  /** A line of 20 voxels, one of 4 through thick slices at its end, and a lone pair. */
  @Test
  void aSkeletonsLengthHeedsTheSlicesDepth() {
    float[][] slices = new float[6][30 * 9];
    for (int x = 0; x < 20; x++) {
      slices[0][30 * 2 + x] = 1;
    }
    for (int z = 1; z <= 4; z++) {
      slices[z][30 * 2 + 20] = 1;
    }
    slices[0][30 * 7] = 1;
    slices[0][30 * 8 + 1] = 1;
    Job job = Job.silent(1);
    Skeleton skeleton =
        new Skeleton(Mask.of(Volume.of(30, slices), Threshold.POSITIVE, job), 3, job);
    assertEquals(19 + Math.sqrt(10) + 9 + Math.sqrt(2), skeleton.length(), 1e-12);
    assertEquals(4, skeleton.ends());
    assertEquals(2, skeleton.pieces());
  }
}
