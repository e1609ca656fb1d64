package fractallab.api;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.measure.BoxCount;
import fractallab.measure.Foreground;
import fractallab.measure.Lacunarity;
import fractallab.measure.Multifractal;
import fractallab.measure.Variogram;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/**
 * The settings for measuring one image, and the calls that measure it. {@link Measure#of} makes
 * one.
 *
 * <pre>{@code
 * BoxCount count =
 *     Measure.of(image).voxelSize(0.5, 0.5, 1, "um").skeleton().line().sizes(2, 20, "um").boxCount();
 * }</pre>
 *
 * <p>A setting that an estimator does not have, such as {@link #outline} for lacunarity, is refused
 * when that estimator runs. Each estimator throws {@link fractallab.core.Cancelled} if the calling
 * thread is interrupted.
 */
public final class Measurement extends ForegroundRequest<Measurement> {
  private final ChosenImage image;

  Measurement(InputImage subject) {
    image = new ChosenImage(subject);
  }

  /**
   * Measures one plane by itself, in place of the volume of the first channel.
   *
   * @param channel the channel, counted from 0
   * @param slice the slice, counted from 0
   * @param frame the time frame, counted from 0
   * @return this builder
   * @throws Refusal if the image has no such plane
   */
  public Measurement plane(int channel, int slice, int frame) {
    image.choose(channel, slice, frame);
    return this;
  }

  /**
   * Sets the size of a voxel, in place of the image's own calibration. Boxes are squares or cubes
   * in this unit, so the proportions affect the result.
   *
   * @param x the width
   * @param y the height
   * @param z the distance between slices; any positive number for a plane
   * @param unit the unit of all three, such as {@code um}
   * @return this builder
   * @throws Refusal if a side is not a finite number above 0
   */
  public Measurement voxelSize(double x, double y, double z, String unit) {
    image.calibrate(new double[] {x, y, z}, unit);
    return this;
  }

  // Compiled callers look these six up by their return type, so they are declared here too.

  @Override
  public Measurement threshold(double lower, double upper) {
    return super.threshold(lower, upper);
  }

  @Override
  public Measurement foreground(Foreground side) {
    return super.foreground(side);
  }

  @Override
  public Measurement outline() {
    return super.outline();
  }

  @Override
  public Measurement skeleton() {
    return super.skeleton();
  }

  @Override
  public Measurement despeckle() {
    return super.despeckle();
  }

  @Override
  public Measurement sizes(double smallest, double largest, String unit) {
    return super.sizes(smallest, largest, unit);
  }

  /**
   * Has {@link #boxCount} fit a plain line to the counts, with no correction. Together with {@link
   * #sizes} this treats all images alike, as a comparison needs.
   *
   * @return this builder
   */
  public Measurement line() {
    return set("method", "line");
  }

  /**
   * Has {@link #boxCount} count on one fixed grid and fit a plain line, as ImageJ's Fractal Box
   * Count does. This is for comparison with published figures, and cannot be combined with {@link
   * #sizes}.
   *
   * @return this builder
   */
  public Measurement classic() {
    return set("method", "classic");
  }

  /**
   * Measures the box-counting dimension of the foreground, in a plane or a volume.
   *
   * @return the result, whose dimension is NaN if the foreground is empty or too small
   * @throws Refusal if a setting is wrong or does not apply, or the image is a series and no plane
   *     was chosen
   */
  public BoxCount boxCount() {
    BoxCount count = results("box-count", BoxCount.class).get(0);
    return count.withWarnings(afterImageWarnings(count.warnings()));
  }

  /**
   * Measures the generalised dimensions. If the image has two values or a foreground was chosen,
   * each foreground pixel has mass 1; otherwise a pixel's mass is its value. The options {@code
   * minbox} and {@code maxbox} set the box sizes in pixels.
   *
   * @return the spectrum, which can be asked for any q
   * @throws Refusal if a setting is wrong or does not apply, or the image is a series and no plane
   *     was chosen
   */
  public Multifractal multifractal() {
    Multifractal spectrum = results("multifractal", Multifractal.class).get(0);
    return spectrum.withWarnings(afterImageWarnings(spectrum.warnings()));
  }

  /**
   * Measures the gliding-box lacunarity, of the same mass as {@link #multifractal} takes. There are
   * two box sizes to the octave, up to half the image's shortest side, unless the option {@code
   * sizes} lists others.
   *
   * @return a result for each box size, the smallest first
   * @throws Refusal if a setting is wrong or does not apply, or the image is a series and no plane
   *     was chosen
   */
  public List<Lacunarity> lacunarity() {
    List<Lacunarity> curve = new ArrayList<>(results("lacunarity", Lacunarity.class));
    curve.replaceAll(
        point -> point.withWarning(String.join(" ", image.warnings(image.isVolume()))));
    return curve;
  }

  /**
   * Measures the dimension of a plane whose values are heights. Pixels that are NaN are left out,
   * and so is a customary mark for missing data, such as −9999, that lies far from all other
   * heights. The options {@code minlag} and {@code maxlag} set the lags in pixels.
   *
   * @return the result, whose dimension is NaN if the surface is flat or too small
   * @throws Refusal if a setting is wrong or does not apply, or the image has several slices or
   *     frames and no plane was chosen
   */
  public Variogram surface() {
    Variogram variogram =
        run("surface-dimension", Collections.singletonMap("method", "variogram"))
            .results(Variogram.class)
            .get(0);
    return variogram.withWarnings(afterImageWarnings(variogram.warnings()));
  }

  /**
   * Maps the local dimension about each foreground pixel of a plane. It is the slope of the
   * logarithm of the foreground in squares about the pixel against that of their side, from 5 to 63
   * pixels unless {@link #sizes} is given.
   *
   * @param connected whether only the foreground that is joined to the pixel counts (Landini,
   *     Murray and Misson, 1995)
   * @return an image of the plane's size, which is NaN in the background
   * @throws Refusal if a setting is wrong or does not apply, or the image has several slices or
   *     frames and no plane was chosen
   */
  public Img<FloatType> localDimensions(boolean connected) {
    Outcome outcome =
        run(
            "local-dimension",
            Collections.singletonMap("method", connected ? "connected" : "local"));
    return ScriptHost.image(outcome, Objects.requireNonNull(outcome.stack()));
  }

  private List<String> afterImageWarnings(List<String> own) {
    List<String> warnings = new ArrayList<>(image.warnings(image.isVolume()));
    warnings.addAll(own);
    return warnings;
  }

  private <T> List<T> results(String command, Class<T> type) {
    return run(command, Collections.emptyMap()).results(type);
  }

  private Outcome run(String command, Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(values);
    all.put("stack", image.isVolume() ? "volume" : "current");
    more.forEach(
        (key, value) -> {
          String given = all.put(key, value);
          if (given != null && !given.equals(value)) {
            throw Refusal.of(
                "%s=%s does not apply to this call, which uses %s=%s.", key, given, key, value);
          }
        });
    return run(command, all, image);
  }
}
