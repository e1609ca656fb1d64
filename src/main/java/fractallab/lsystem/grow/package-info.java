/**
 * Grammars with parameters, contexts or turns in space. Their strings are rewritten order by order,
 * and a turtle in space reads the last one into a {@link fractallab.lsystem.tree.Tree}.
 */
package fractallab.lsystem.grow;
