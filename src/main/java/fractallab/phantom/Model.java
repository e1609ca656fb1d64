package fractallab.phantom;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;

/** Something whose truth is known, and of which {@link Imaging} can take a picture. */
public interface Model {
  /** Its name among the shapes of a validation. */
  String name();

  /** Its dimension, or NaN if it has none at the scales of an image. */
  double dimension();

  /** Whether it has slices. */
  boolean isVolume();

  /** Whether it is a set, drawn as a mask. */
  boolean isSet();

  /** This model turned about z and then, if it is a volume, about x; in degrees. */
  Model turned(double angle, double tilt);

  /** This model with other random choices. */
  Model seeded(long seed);

  /** What a view must hold. For a volume it is at least as wide as the model is deep. */
  Bounds bounds();

  /** The slices, of which a volume has at most as many as the view has pixels along a side. */
  float[][] draw(Viewport view, Job job);

  /** A volume of branching tubes. */
  interface Branching extends Model {
    /** How many tips it has, without its root. */
    int tips();

    /** The length of all its axes. */
    double length();
  }

  /** Returns whether it is made from a Brownian surface, whose lattice is the image's pixels. */
  default boolean isOnPixels() {
    return false;
  }

  /** Whether it is one row of heights. */
  default boolean isProfile() {
    return false;
  }
}
