package fractallab.api;

import fractallab.analysis.BoxRange;
import fractallab.analysis.Estimator;
import fractallab.analysis.Measured;
import fractallab.analysis.Options;
import fractallab.analysis.Pipeline;
import fractallab.command.Analysis;
import fractallab.command.BoxCountingAnalysis;
import fractallab.command.LacunarityAnalysis;
import fractallab.command.LocalDimensionMap;
import fractallab.command.MultifractalAnalysis;
import fractallab.command.SurfaceDimension;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.DrawnInput;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.Recalibrated;
import fractallab.measure.BoxCount;
import fractallab.measure.Lacunarity;
import fractallab.measure.Multifractal;
import fractallab.measure.Variogram;
import fractallab.render.Stack;
import fractallab.report.ResultStack;
import fractallab.run.ScriptHost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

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
  private InputImage image;
  private int @Nullable [] plane;
  private List<Warning> latest = Collections.emptyList();

  Measurement(InputImage image) {
    this.image = image;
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
    int[] position = {channel, slice, frame};
    for (int axis = 0; axis < position.length; axis++) {
      if (position[axis] < 0 || position[axis] >= image.size()[2 + axis]) {
        throw Refusal.of(
            "%s has no plane at channel %d, slice %d and frame %d, counted from 0.",
            image.label(), channel, slice, frame);
      }
    }
    plane = position;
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
    image = new Recalibrated(image, new double[] {x, y, z}, unit);
    return this;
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
    BoxCountingAnalysis keys = configured(new BoxCountingAnalysis());
    return measure(keys, keys.estimator()).withWarnings(latest);
  }

  /**
   * Measures the generalised dimensions. If the image has two values or a foreground was chosen,
   * each foreground pixel has mass 1; otherwise a pixel's mass is its value. {@link #sizes} sets
   * the range of box sizes.
   *
   * @return the spectrum, which can be asked for any q
   * @throws Refusal if a setting is wrong or does not apply, or the image is a series and no plane
   *     was chosen
   */
  public Multifractal multifractal() {
    MultifractalAnalysis keys = configured(new MultifractalAnalysis());
    return measure(keys, keys.estimator()).spectrum.withWarnings(latest);
  }

  /**
   * Measures the gliding-box lacunarity, of the same mass as {@link #multifractal} takes. There are
   * two box sizes to the octave, up to half the image's shortest side, unless {@link #sizes} gives
   * another range.
   *
   * @return a result for each box size, the smallest first
   * @throws Refusal if a setting is wrong or does not apply, or the image is a series and no plane
   *     was chosen
   */
  public List<Lacunarity> lacunarity() {
    LacunarityAnalysis keys = configured(new LacunarityAnalysis());
    List<Lacunarity> curve = new ArrayList<>(measure(keys, keys.estimator()));
    curve.replaceAll(point -> point.after(latest));
    return curve;
  }

  /**
   * Measures the dimension of a plane whose values are heights. Pixels that are NaN are left out,
   * and so is a customary mark for missing data, such as −9999, that lies far from all other
   * heights. {@link #sizes} sets the range of lags.
   *
   * @return the result, whose dimension is NaN if the surface is flat or too small
   * @throws Refusal if a setting is wrong or does not apply, or the image has several slices or
   *     frames and no plane was chosen
   */
  public Variogram surface() {
    SurfaceDimension keys = configured(new SurfaceDimension(), "variogram");
    return measure(keys, keys.estimator()).withWarnings(latest);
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
    LocalDimensionMap keys = configured(new LocalDimensionMap(), connected ? "connected" : "local");
    ResultStack maps = ResultStack.ofMaps(0, 2);
    measure(keys, keys.estimator(maps));
    Stack map = Objects.requireNonNull(maps.stack(Job.silent(1)));
    return DrawnInput.give(map, maps.title(), "", Collections.emptyMap());
  }

  /**
   * Returns the warnings of the latest measurement, which for a map have no other place.
   *
   * @return a new list of sentences, which is often empty
   */
  public List<String> warnings() {
    return Warning.sentences(latest);
  }

  /** Has a command check the settings as its keys. It is not run. */
  private <A extends Analysis> A configured(A command) {
    boolean stages = image.size()[3] > 1 && ImageProperties.pictures(image) > 1;
    if (plane == null && (image.size()[4] > 1 || stages)) {
      throw Refusal.of("%s is a series of pictures; choose one with plane().", image.label());
    }
    Map<String, String> keys = new LinkedHashMap<>(values);
    keys.keySet().removeAll(Arrays.asList("minsize", "maxsize"));
    command.settings().apply(keys);
    command
        .settings()
        .get("stack")
        .set(plane == null && image.size()[3] > 1 ? "volume" : "current");
    return command;
  }

  /** The same for a call that stands for one value of the key {@code method}. */
  private <A extends Analysis> A configured(A command, String method) {
    String given = values.getOrDefault("method", method);
    if (!given.equals(method)) {
      throw Refusal.of(
          "method=%s does not apply to this call, which uses method=%s.", given, method);
    }
    configured(command).settings().get("method").set(method);
    return command;
  }

  private <R> R measure(Analysis command, Estimator<R> estimator) {
    Options options = command.options();
    options = options.with(options.scope.at(plane == null ? new int[3] : plane));
    // Every estimator takes a range, whatever its command calls the keys.
    BoxRange range = new BoxRange(values.get("minsize"), values.get("maxsize"));
    options = range.isGiven() ? options.with(range) : options;
    ScriptHost host = new ScriptHost(image);
    Job job = new Job(command.threads() > 0 ? command.threads() : host.defaultThreads(), host);
    Measured<R> measured =
        Analysis.pipeline(options, host, Pipeline.UNSEEN).measureOne(image, estimator, job);
    latest = command.idleKeys();
    latest.addAll(measured.warnings);
    return measured.result;
  }
}
