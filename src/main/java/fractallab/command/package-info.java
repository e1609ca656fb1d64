/**
 * One SciJava command for each menu entry, and the machinery that runs a command. Commands check
 * their keys and arrange results; the algorithms are in other packages.
 *
 * <ul>
 *   <li>A {@link fractallab.command.Host}, such as ImageJ or the shell, takes a {@link
 *       fractallab.command.LabCommand} from the {@link fractallab.command.Catalog}, fills its
 *       {@link fractallab.command.Settings}, runs it and shows its {@link
 *       fractallab.command.Outcome}.
 *   <li>A {@link fractallab.command.Generator} reads its keys and returns a {@code Plan}, whose
 *       frames {@code PlanExecutor} draws and stacks.
 *   <li>An {@link fractallab.command.Analysis} reads input images, each a {@link
 *       fractallab.command.InputImage}, and adds rows for each region of each plane or volume.
 * </ul>
 */
package fractallab.command;
