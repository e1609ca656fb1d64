/** Iterates a flame, gathers its hits and turns them into channels or a finished picture. */
package fractallab.flame.draw;
