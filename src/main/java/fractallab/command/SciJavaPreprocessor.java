package fractallab.command;

import java.util.Arrays;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Makes our commands run alike with SciJava's processing on and off. Its own preprocessors would
 * fill each number that was not given with its minimum or 0, or ask for it in a dialog.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class SciJavaPreprocessor extends AbstractPreprocessorPlugin {
  /** For SciJava. */
  public SciJavaPreprocessor() {}

  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof LabCommand) {
      module.getInfo().inputs().forEach(input -> module.resolveInput(input.getName()));
      // These are for programs. SciJava would try to show each of their numbers in a window.
      Arrays.asList("rows", "detailRows", "marks", "warnings").forEach(module::resolveOutput);
    }
  }
}
