package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.escape.Location;
import fractallab.escape.MandelbrotPreset;
import fractallab.run.Key;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Mandelbrot Set: escape counts of z ← z² + c from z = 0, with c the pixel. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Draws the Mandelbrot set at any depth. To go deeper, select a part and run Zoom"
            + " Fractal to Selection.")
public final class MandelbrotSet extends EscapeGenerator {
  @Parameter(
      label = "Preset",
      description = "A well-known place.",
      required = false,
      persist = false)
  @Key(source = true, choices = MandelbrotPreset.class)
  private @Nullable String preset = "whole";

  /** For SciJava. */
  public MandelbrotSet() {}

  @Override
  Location choose(@Nullable Location fromFile, Job job) {
    if (fromFile == null) {
      return Names.constant(MandelbrotPreset.class, Objects.requireNonNull(preset)).location();
    } else if (fromFile.formula().constant() != null) {
      job.warn("The entry is a Julia set, and is drawn as one.");
    }
    return fromFile;
  }

  @Override
  String name() {
    return preset == null || preset.equals("whole") ? "mandelbrot" : preset;
  }
}
