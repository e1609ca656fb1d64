package fractallab.imagej;

import ij.plugin.PlugIn;

/** The menu entries that open an example macro in ImageJ's editor, to be read, changed and run. */
public final class ExampleSource implements PlugIn {
  /** For ImageJ. */
  public ExampleSource() {}

  /** Opens the example with this file name. */
  @Override
  public void run(String file) {
    new ij.plugin.frame.Editor().create(file, Manual.resource("macros/" + file));
  }
}
