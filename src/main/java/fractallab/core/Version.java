package fractallab.core;

/** Fractal Lab's version. */
public final class Version {
  private Version() {}

  /** Returns the version in the jar's manifest, or "unpackaged" outside a jar. */
  public static String current() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }

  /** Returns how to cite this version; CITATION.cff says the same for programs. */
  public static String citation() {
    return "The Fractal Lab developers. Fractal Lab, version "
        + current()
        + " [computer software].";
  }
}
