/**
 * Mandelbrot and Julia sets by escape time. A {@link fractallab.escape.Location} says what to draw,
 * and {@link fractallab.escape.draw.EscapeTime} draws it at any depth.
 */
package fractallab.escape;
