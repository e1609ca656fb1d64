/**
 * Estimators of fractal dimension and lacunarity, which work on any image and know no generator.
 *
 * <p>An image comes in as a {@link fractallab.image.Volume}. {@link
 * fractallab.measure.Multifractal}, {@link fractallab.measure.Lacunarity} and {@link
 * fractallab.measure.Variogram} measure its values. {@link fractallab.measure.BoxCount} measures a
 * {@link fractallab.segment.Mask}, which a {@link fractallab.image.Threshold} makes of it. Each
 * result is immutable, and holds NaN and a warning where there is no answer.
 *
 * <p>A size in pixels counts the shortest side of a voxel, and an octave is a doubling of size.
 * docs/measuring.md describes the methods.
 */
package fractallab.measure;
