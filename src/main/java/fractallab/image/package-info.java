/**
 * An input image with its axes, calibration and values, and the planes, volumes and regions of it
 * that are measured.
 */
package fractallab.image;
