/** Draws an iterated function system: by the chaos game, as copies, or as its invariant measure. */
package fractallab.ifs.draw;
