package fractallab.command;

import fractallab.command.Analysis.Regions;
import fractallab.command.Analysis.Stacking;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Divides an image into the planes or volumes, and the regions of those, that are measured. */
final class SampleFinder {
  private final Regions choice;
  private final Stacking stacking;
  private final boolean volumes;

  /** The option that chose the regions, for a refusal. */
  private final String asked;

  SampleFinder(Regions choice, Stacking stacking, String asked) {
    this.choice = choice;
    this.stacking = stacking;
    volumes = stacking == Stacking.VOLUME;
    this.asked = asked;
  }

  /** Returns each region of each plane or volume that the keys choose. */
  List<Sample> samples(BatchImage input, InputImage image, Job job) {
    List<Sample> samples = new ArrayList<>();
    List<Region> regions = regions(image);
    for (int[] at : positions(image)) {
      List<Region> present = new ArrayList<>();
      for (Region area : regions) {
        if (area.isAt(at[0], at[1], at[2])) {
          present.add(area);
        }
      }
      if (choice == Regions.COMBINED && !present.isEmpty()) {
        present = Collections.singletonList(Region.union(present, volumes));
      }
      for (Region area : present) {
        Sample sample = new Sample(input, image, at[0], at[1], at[2], area);
        sample.number = Math.max(0, regions.indexOf(area)) + 1;
        samples.add(sample);
      }
    }
    if (samples.isEmpty()) {
      throw new Refusal("No ROI of the ROI Manager belongs to the planes that are measured.");
    } else if (ImageProperties.isVolume(image) && !volumes) {
      job.warn(
          "%s is a volume, and was measured in planes; stack=volume measures it in 3D.",
          image.label());
    }
    if (choice == Regions.MANAGER && volumes && regions.stream().anyMatch(area -> area.slice > 0)) {
      job.warn(
          "Each ROI was pushed through all slices, although it belongs to one. To join the ROIs into"
              + " one volume, set \"Measure within\" to combined (region=combined).");
    }
    return samples;
  }

  /** Returns each {channel, slice, frame} to measure, in the order of an ImageJ stack. */
  private List<int[]> positions(InputImage image) {
    int[] size = image.size();
    if (stacking == Stacking.CURRENT) {
      return Collections.singletonList(image.position());
    } else if (volumes && size[3] == 1) {
      throw Refusal.of("stack=volume needs slices along z, and %s has one.", image.label());
    }
    List<int[]> positions = new ArrayList<>();
    for (int frame = 0; frame < size[4]; frame++) {
      for (int slice = 0; slice < (volumes ? 1 : size[3]); slice++) {
        for (int channel = 0; channel < size[2]; channel++) {
          positions.add(new int[] {channel, volumes ? Sample.ALL_SLICES : slice, frame});
        }
      }
    }
    return positions;
  }

  private List<Region> regions(InputImage image) {
    boolean managed = choice == Regions.MANAGER || choice == Regions.COMBINED;
    List<Region> regions =
        choice == Regions.IMAGE ? Collections.emptyList() : image.regions(managed);
    if (regions.isEmpty() && managed) {
      throw Refusal.of("%s needs area ROIs in the ROI Manager, and there are none.", asked);
    }
    return regions.isEmpty()
        ? Collections.singletonList(Region.whole(image.size()[0], image.size()[1]))
        : regions;
  }
}
