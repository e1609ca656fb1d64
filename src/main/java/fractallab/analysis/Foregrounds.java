package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.DrawnContent;
import fractallab.image.InputImage;
import fractallab.image.Region;
import fractallab.image.Sample;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import fractallab.segment.Segmentation;
import fractallab.segment.Segmentation.Furniture;
import fractallab.segment.Side;
import fractallab.segment.Survey;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the foreground in each plane or volume of one channel of an image, by one decision. */
final class Foregrounds {
  final InputImage image;
  final int channel;
  private final Options options;
  private final @Nullable IntFunction<Volume.Field> fields;
  private final @Nullable Agreement agreement;
  private @Nullable Survey survey;

  /** Whether the side is the other one than the rule takes. */
  private boolean opposite;

  /** Takes the field of view of each slice if there is one, and what a study's images agree on. */
  Foregrounds(
      InputImage image,
      int channel,
      Options options,
      @Nullable IntFunction<Volume.Field> fields,
      @Nullable Agreement agreement) {
    this.image = image;
    this.channel = channel;
    this.options = options;
    this.fields = fields;
    this.agreement = agreement;
  }

  /** Returns the foregrounds that the user gets by choosing the other side. */
  Foregrounds opposite() {
    Foregrounds other = new Foregrounds(image, channel, options, fields, agreement);
    other.survey = survey;
    other.opposite = true;
    return other;
  }

  /** Returns a slice, or the volume, within the field of view. */
  Volume inView(Volume whole, int slice) {
    return fields == null ? whole : whole.limitedTo(fields.apply(slice));
  }

  /** Returns the threshold that the user gave or set, or null. */
  @Nullable Threshold given() {
    return options.foreground.given(image);
  }

  /** Returns the survey of all slices and frames, whichever of them are measured. */
  Survey survey(Job job) {
    if (survey == null) {
      int slices = image.size()[3];
      IntFunction<Plane> planes =
          i -> inView(Volume.of(image.plane(channel, i % slices, i / slices)), i % slices).slice(0);
      survey =
          new Survey(slices * image.size()[4], planes, hint(), !options.scope.takesVolumes(), job);
    }
    return survey;
  }

  /**
   * Finds the foreground of a sample's pixels. The rule looks beyond its region, at all of them.
   */
  Segmentation segment(Sample sample, Volume whole, Job job) {
    boolean ours = DrawnContent.isOurs(image);
    Furniture furniture = ours ? Furniture.IGNORED : Furniture.NAMED;
    Threshold given = given();
    if (given != null) {
      return Segmentation.given(whole, given, furniture, job);
    }
    // Better to refuse now than after reading a huge virtual stack.
    Mask.requireRoom(Mask.words(whole.width), whole.height, whole.depth);
    Survey all = survey(job.part(0, 0.6));
    Side side = options.foreground.side;
    boolean dark = side != Side.OPEN ? side == Side.DARK : darkness(all, job) > 0.5 != opposite;
    Threshold threshold =
        agreement == null ? all.threshold(dark) : agreement.threshold(channel, all, dark, job);
    boolean chosen = side != Side.OPEN || opposite;
    Region picture =
        chosen && all.isMade() ? null : all.picture((sample.stackIndex() - 1) / image.size()[2]);
    return Segmentation.automatic(
        whole,
        picture,
        all,
        threshold,
        chosen || ours ? furniture : Furniture.LEFT_OUT,
        job.part(0.6, 1));
  }

  /** Returns whether the rule chose the side. */
  boolean isAutomatic() {
    return !opposite && !options.foreground.isMadeFor(image);
  }

  /** Returns whether the rule chose the side, and may well have chosen the wrong one. */
  boolean isInDoubt(Job job) {
    if (!isAutomatic()) {
      return false;
    }
    Survey own = survey(job);
    if (agreement == null || Double.isNaN(own.darkness())) {
      return own.isInDoubt();
    }
    double agreed = darkness(own, job);
    boolean overruled = own.darkness() > 0.5 != agreed > 0.5;
    return Survey.isOpen(agreed)
        || (overruled ? !Survey.isOpen(own.darkness()) : own.isMade() && own.isInDoubt());
  }

  private Survey.Hint hint() {
    if (DrawnContent.isOurs(image)) {
      return Survey.Hint.DRAWN;
    } else if (image.hasInvertingLut()) {
      return Survey.Hint.MARKED;
    }
    return Stain.isIn(image) ? Survey.Hint.STAINED : Survey.Hint.NONE;
  }

  private double darkness(Survey own, Job job) {
    return agreement == null ? own.darkness() : agreement.darkness(channel, own, job);
  }
}
