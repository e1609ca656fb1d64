package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.lsystem.Grammar;
import fractallab.text.FractintEntry;
import fractallab.text.FractintLibrary;
import fractallab.text.Source;

/** The L-systems in a text: a Fractint library, or one system as people type it. */
public final class GrammarFile extends FractintLibrary {
  /** Lists the text's systems. */
  public GrammarFile(Source source) {
    super(source, FractintGrammar.entries(source));
  }

  /** A typed graftal, in which digits draw and [ branches to alternate sides. */
  public static Grammar readGraftal(Source source, Job job) {
    return GrammarReader.readGraftal(source, job);
  }

  /** The system at an index of {@link #names}. */
  public Grammar read(int index, Job job) {
    FractintEntry entry = entry(index);
    return entry == null ? GrammarReader.read(source(), job) : FractintGrammar.read(entry, job);
  }
}
