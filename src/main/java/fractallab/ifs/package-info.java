/**
 * Iterated function systems, which are sets of affine maps in the plane or in space. {@link
 * fractallab.ifs.read.IfsFile} reads an {@link fractallab.ifs.Ifs}. {@link
 * fractallab.ifs.draw.Game} draws its attractor by the chaos game, {@link
 * fractallab.ifs.draw.InvariantMeasure} draws it without random numbers, and {@link
 * fractallab.ifs.Dimension} gives its theoretical dimension.
 */
package fractallab.ifs;
