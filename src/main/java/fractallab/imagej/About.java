package fractallab.imagej;

import fractallab.core.Version;
import ij.IJ;
import ij.plugin.PlugIn;

/**
 * The entry under Help › About Plugins. It writes to the Log, from which the text can be copied.
 */
public final class About implements PlugIn {
  /** For ImageJ. */
  public About() {}

  @Override
  public void run(String unused) {
    IJ.log(
        "Fractal Lab "
            + Version.current()
            + ", on ImageJ "
            + IJ.getFullVersion()
            + " and Java "
            + System.getProperty("java.version")
            + ". It is free software under the BSD 2-clause licence.");
    IJ.log("Please cite: " + Version.citation());
  }
}
