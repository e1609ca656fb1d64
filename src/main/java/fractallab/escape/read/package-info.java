/** Reads the location files of other Mandelbrot programs. */
package fractallab.escape.read;
