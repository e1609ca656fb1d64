package fractallab.flame;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.flame.read.FlameFile;
import fractallab.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Scanner;

/** Our own flames: a few for their looks, and then one for each of the first 21 variations. */
public enum FlamePreset {
  MANDALA,
  NAUTILUS,
  SUNFLOWER,
  LACE,
  FOAM,
  KELP,
  LINEAR,
  SINUSOIDAL,
  SPHERICAL,
  SWIRL,
  HORSESHOE,
  POLAR,
  HANDKERCHIEF,
  HEART,
  DISC,
  SPIRAL,
  HYPERBOLIC,
  DIAMOND,
  EX,
  JULIA,
  BENT,
  WAVES,
  FISHEYE,
  POPCORN,
  EXPONENTIAL,
  POWER,
  COSINE;

  private static final String RESOURCE = "presets.flame";

  /** The flame. */
  public Flame flame() {
    try (InputStream in = Objects.requireNonNull(FlamePreset.class.getResourceAsStream(RESOURCE));
        Scanner whole = new Scanner(in, "UTF-8").useDelimiter("\\A")) {
      FlameFile file = new FlameFile(new Source(RESOURCE, whole.next()));
      return file.read(file.names().indexOf(Names.of(this)), number -> "", Job.silent(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
