package fractallab.analysis;

import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.ImageProperties;
import fractallab.image.ImageWarning;
import fractallab.image.InputImage;
import fractallab.image.Region;
import fractallab.image.Sample;
import fractallab.image.table.Selections;
import fractallab.image.table.TableImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which planes or volumes of an image are measured, and which regions of those. */
public final class Scope {
  /** The values of the key {@code region}. */
  public enum Regions {
    SELECTION,
    MANAGER,
    COMBINED,
    IMAGE
  }

  /** The values of the key {@code stack}. */
  public enum Stacking {
    AUTO,
    SLICES,
    CURRENT,
    VOLUME
  }

  private final Regions regions;
  private final Stacking stacking;

  public final ChannelChoice channel;

  /** The one channel, slice and frame that is measured, if not all are. */
  private final int @Nullable [] only;

  /** The option that chose the regions, for a refusal. */
  private final String asked;

  /** Takes the key {@code channel}, or the empty string. */
  public Scope(Regions regions, Stacking stacking, String channel) {
    this(regions, stacking, new ChannelChoice(channel), null, "region=" + Names.of(regions));
  }

  private Scope(
      Regions regions,
      Stacking stacking,
      ChannelChoice channel,
      int @Nullable [] only,
      String asked) {
    this.regions = regions;
    this.stacking = stacking;
    this.channel = channel;
    this.only = only;
    this.asked = asked;
  }

  /** Returns the scope of all of an image's one plane or volume. */
  static Scope whole(InputImage image) {
    return new Scope(Regions.IMAGE, image.size()[3] > 1 ? Stacking.VOLUME : Stacking.SLICES, "");
  }

  /** Returns this scope narrowed to the plane, or the volume, at a channel, slice and frame. */
  public Scope at(int[] position) {
    return new Scope(regions, stacking, channel, position.clone(), asked);
  }

  /** Returns this scope with a sample for each ROI of the ROI Manager, as an option asked. */
  public Scope inEachRoi(String option) {
    return new Scope(Regions.MANAGER, stacking, channel, only, option);
  }

  /** Returns this scope, taking volumes if the image is known to be one. */
  Scope forImage(InputImage image) {
    return TableImage.is(image, TableImage.Form.POINTS_IN_SPACE)
            || (stacking == Stacking.AUTO && ImageProperties.isVolume(image))
        ? new Scope(regions, Stacking.VOLUME, channel, only, asked)
        : this;
  }

  /**
   * Returns the set that an image holds, which is its selected points if it has any.
   *
   * @throws Refusal if it is a profile
   */
  InputImage set(InputImage image) {
    if (TableImage.is(image, TableImage.Form.PROFILE)) {
      throw Refusal.of(
          "%s is a profile, which Surface Dimension (surface-dimension) measures. Points need two or three columns of coordinates, and no column that counts them.",
          image.label());
    }
    return takesSelection() ? Selections.points(image) : image;
  }

  boolean takesSelection() {
    return regions == Regions.SELECTION;
  }

  public boolean takesVolumes() {
    return stacking == Stacking.VOLUME;
  }

  /**
   * Returns whether the user chose a channel, by its key or by measuring a later one on display.
   */
  boolean choosesChannel(InputImage image) {
    return channel.isMade() || (stacking == Stacking.CURRENT && shown(image)[0] > 0);
  }

  /** Returns the channels to measure, from 0. */
  public int[] channels(InputImage image) {
    if (channel.isMade() || isNarrow()) {
      return new int[] {channel.isMade() ? channel.in(image) : shown(image)[0]};
    }
    return IntStream.range(0, image.size()[2]).toArray();
  }

  /** Returns each {slice, frame} to measure, in the order of an ImageJ stack. */
  List<int[]> planes(InputImage image) {
    int[] size = image.size();
    if (takesVolumes() && size[3] == 1) {
      throw Refusal.of("stack=volume needs slices along z, and %s has one.", image.label());
    } else if (isNarrow()) {
      int[] at = shown(image);
      return Collections.singletonList(
          new int[] {takesVolumes() ? Sample.ALL_SLICES : at[1], at[2]});
    }
    List<int[]> planes = new ArrayList<>();
    for (int frame = 0; frame < size[4]; frame++) {
      for (int slice = 0; slice < (takesVolumes() ? 1 : size[3]); slice++) {
        planes.add(new int[] {takesVolumes() ? Sample.ALL_SLICES : slice, frame});
      }
    }
    return planes;
  }

  /** Returns the regions of all planes. */
  List<Region> regions(InputImage image) {
    boolean managed = regions == Regions.MANAGER || regions == Regions.COMBINED;
    List<Region> found =
        regions == Regions.IMAGE ? Collections.emptyList() : image.regions(managed);
    if (found.isEmpty() && managed) {
      throw Refusal.of("%s needs area ROIs in the ROI Manager, and there are none.", asked);
    }
    return found.isEmpty()
        ? Collections.singletonList(Region.whole(image.size()[0], image.size()[1]))
        : found;
  }

  /**
   * Returns a sample for each of the image's regions that belongs to a channel, slice and frame.
   */
  List<Sample> samples(InputImage image, int[] at, List<Region> all, @Nullable DrawnContent drawn) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isAt(at[0], at[1], at[2])) {
        samples.add(new Sample(image, at, all.get(i), i + 1, drawn));
      }
    }
    if (regions != Regions.COMBINED || samples.isEmpty()) {
      return samples;
    }
    List<Region> parts = samples.stream().map(part -> part.region).collect(Collectors.toList());
    return Collections.singletonList(
        new Sample(image, at, Region.union(parts, takesVolumes()), 1, drawn));
  }

  /** Returns a new list of the reasons to doubt that this scope was meant for an image. */
  List<Warning> warnings(InputImage image, List<Region> all) {
    List<Warning> warnings = new ArrayList<>();

    if (regions == Regions.MANAGER
        && takesVolumes()
        && all.stream().anyMatch(roi -> roi.slice > 0)) {
      warnings.add(ImageWarning.PUSHED_ROIS.with());
    }
    return warnings;
  }

  private boolean isNarrow() {
    return only != null || stacking == Stacking.CURRENT;
  }

  private int[] shown(InputImage image) {
    return only == null ? image.position() : only;
  }
}
