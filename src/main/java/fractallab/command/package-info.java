/**
 * One thin SciJava command per menu entry, and the machinery that they share. It is one package so
 * that the machinery need not be public.
 *
 * <ul>
 *   <li>Hosts see {@link fractallab.command.Catalog}, {@link fractallab.command.LabCommand}, its
 *       settings and its {@link fractallab.command.Outcome}, and supply a {@link
 *       fractallab.command.Host}.
 *   <li>A {@link fractallab.command.Generator} opens its {@code Definitions} through {@code Inputs}
 *       and returns a {@code Plan}. A {@code *Painter} makes each {@code Drawing}, and {@code
 *       Production} stacks them under a {@code Recipe}.
 *   <li>An {@link fractallab.command.Analysis} walks the {@code Sample}s of its images.
 *   <li>A class named in the plural, such as {@code Entries}, {@code Figures} or {@code Palettes},
 *       reads one key for every command that has it.
 * </ul>
 */
package fractallab.command;
