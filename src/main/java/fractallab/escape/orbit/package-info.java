/** Follows the orbits of pixels, directly in doubles or by perturbation of a reference orbit. */
package fractallab.escape.orbit;
