package fractallab.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.log.LogService;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Logs the warnings of a command that runs with SciJava's processing on, which shows its outputs.
 */
@Plugin(type = PostprocessorPlugin.class)
public final class SciJavaPostprocessor extends AbstractPostprocessorPlugin {
  @Parameter(required = false)
  private @Nullable LogService log;

  /** For SciJava. */
  public SciJavaPostprocessor() {}

  @Override
  public void process(Module module) {
    if (log != null && module.getDelegateObject() instanceof LabCommand) {
      ((List<?>) module.getOutput("warnings")).forEach(log::warn);
    }
  }
}
