/** Star inversion: the random game of inversions in circles and star-shaped polygons. */
package fractallab.inversion.star;
