/** Turns the orbits of a view into values, masks and pictures. */
package fractallab.escape.draw;
