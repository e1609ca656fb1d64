/** Circle inversion: start circles that are inverted in other circles, round after round. */
package fractallab.inversion.circle;
