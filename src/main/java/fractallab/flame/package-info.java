/**
 * Fractal flames: chaos games whose maps are bent by variations, with a colour coordinate and a
 * log-density display. {@link fractallab.flame.read.FlameFile} reads a {@link
 * fractallab.flame.Flame}, and an {@link fractallab.flame.draw.Exposure} draws it.
 */
package fractallab.flame;
