/**
 * From values to a mask: thresholds, the side that is the structure, frames, connected pieces and
 * thinning.
 */
package fractallab.segment;
