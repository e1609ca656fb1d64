package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.ifs.Ifs;
import fractallab.text.FractintEntry;
import fractallab.text.FractintLibrary;
import fractallab.text.Source;

/**
 * Reads the systems in a text: a Fractint library, or one system in Gdawiec's form, MIT's form, as
 * a pasted table or as formulas. The content tells them apart; docs/ifs.md describes them all.
 */
public final class IfsFile extends FractintLibrary {
  private final boolean drawn;

  /** Lists the text's systems. */
  public IfsFile(Source source) {
    this(source, false);
  }

  /** With {@code drawn}, the text is that of a stored recipe. */
  IfsFile(Source source, boolean drawn) {
    super(source, FractintForm.entries(source));
    this.drawn = drawn;
  }

  /**
   * The text of a Fractint library that holds one system in the plane, within Fractint's window.
   */
  public static String write(String name, Ifs system, Job job) {
    return IfsWriter.fractint(system, name, job);
  }

  /**
   * The system at an index of {@link #names}. Without probabilities it gets them by determinant.
   */
  public Ifs read(int index, Job job) {
    FractintEntry entry = entry(index);
    return entry == null ? PlainForms.read(source(), drawn, job) : FractintForm.read(entry, job);
  }
}
