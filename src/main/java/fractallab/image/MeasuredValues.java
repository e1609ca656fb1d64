package fractallab.image;

import fractallab.core.Job;
import fractallab.render.Plane;

/** The values of an image that an analysis measures, and what its rows must say about them. */
public final class MeasuredValues {
  private static final String STORED = "stored";

  /** Stored numbers that are all above this hold the offset that ImageJ gives signed ones. */
  private static final float LEAST_SIGNED = 16384;

  public final InputImage image;

  /** What the values are in a few words, or the empty string for the stored numbers. */
  public final String meaning;

  private MeasuredValues(InputImage image, String meaning) {
    this.image = image;
    this.meaning = meaning;
  }

  /** Takes the pixels in one way. */
  public static MeasuredValues of(InputImage image, Reading reading) {
    InputImage read = image.as(reading);
    boolean differs = reading.isStored() && read.meaning().isEmpty() && !image.meaning().isEmpty();
    return new MeasuredValues(read, differs ? STORED : read.meaning());
  }

  /**
   * Takes the pixels as meant, or as stored if only then they are a mass. An unsigned CT has
   * negative Hounsfield units for air and fat, while its stored numbers grow from 0 with the
   * attenuation.
   */
  public static MeasuredValues ofMass(InputImage image, Job job) {
    if (!image.meaning().equals(InputImage.CALIBRATED)) {
      return of(image, Reading.MEANT);
    }
    InputImage stored = image.as(Reading.STORED);
    long[] negative = overlap(image, stored, Float.NEGATIVE_INFINITY, -Float.MIN_VALUE, job);
    long[] small = overlap(image, stored, 0, LEAST_SIGNED, job);
    boolean onlyMeant = negative[1] > 0 && negative[2] + negative[3] == 0;
    return of(image, onlyMeant && small[2] + small[3] > 0 ? Reading.STORED : Reading.MEANT);
  }

  /** Takes the pixels as heights, or as stored if only then some have the value for no data. */
  public static MeasuredValues ofNoData(InputImage image, double value, Job job) {
    InputImage heights = image.as(Reading.HEIGHTS);
    long[] taken = overlap(heights, image.as(Reading.STORED), (float) value, (float) value, job);
    boolean stored = taken[2] > 0 && taken[1] + taken[3] == 0;
    return of(
        image,
        stored && heights.meaning().startsWith(InputImage.CALIBRATED)
            ? Reading.STORED
            : Reading.HEIGHTS);
  }

  /** The choice of the key values that takes the pixels in this way. */
  public String key() {
    return meaning.isEmpty() ? "auto" : meaning.equals(STORED) ? STORED : "meant";
  }

  private static long[] overlap(
      InputImage meant, InputImage stored, float low, float high, Job job) {
    int[] size = meant.size();
    long[] taken = new long[4];
    float[] first = new float[size[0]];
    float[] second = new float[size[0]];
    for (int i = 0; i < size[2] * size[3] * size[4]; i++) {
      int channel = i % size[2];
      int slice = i / size[2] % size[3];
      int frame = i / size[2] / size[3];
      Plane one = meant.plane(channel, slice, frame);
      Plane other = stored.plane(channel, slice, frame);
      for (int y = 0; y < size[1]; y++) {
        job.checkCancelled();
        one.read(y, first);
        other.read(y, second);
        for (int x = 0; x < size[0]; x++) {
          int inMeant = first[x] >= low && first[x] <= high ? 1 : 0;
          taken[inMeant + (second[x] >= low && second[x] <= high ? 2 : 0)]++;
        }
      }
    }
    return taken;
  }
}
