/** Expands a grammar, steers a turtle by it, and draws its track. */
package fractallab.lsystem.draw;
