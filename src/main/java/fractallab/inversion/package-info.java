/**
 * Inversion fractals: circles inverted round by round ({@link
 * fractallab.inversion.circle.Packing}), and the random game in star-shaped sets ({@link
 * fractallab.inversion.star.StarGame}).
 */
package fractallab.inversion;
