/**
 * L-systems and graftals, which rewrite a string of symbols by rules and draw it with a turtle.
 * {@link fractallab.lsystem.read.GrammarFile} reads a {@link fractallab.lsystem.Grammar}, and
 * {@link fractallab.lsystem.draw.Growth} gives its {@link fractallab.lsystem.draw.Track} at any
 * order.
 */
package fractallab.lsystem;
