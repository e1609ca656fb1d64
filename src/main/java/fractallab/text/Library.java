package fractallab.text;

import java.util.List;

/**
 * The definitions in one text. Each is read only when it is asked for, so that a bad one does not
 * lose the others.
 */
public interface Library {
  /** The name of the file, or of the key that the text was typed into. */
  String name();

  /** The entries' names, in order. A text that is one definition gives it its own name. */
  List<String> names();

  /** A text that holds just one entry, and reads as that does. */
  String text(int index);

  /** False for an entry that is known to be cut off. */
  default boolean isWhole(int index) {
    return true;
  }
}
