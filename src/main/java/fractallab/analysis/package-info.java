/**
 * The way from an image to a result, which every command, the typed API, the study and the
 * validation take. {@link fractallab.analysis.Pipeline} divides an image into samples as its {@link
 * fractallab.analysis.Options} say, and hands each to an {@link fractallab.analysis.Estimator}.
 * What comes out is values: package {@code report} makes the rows and sentences.
 */
package fractallab.analysis;
