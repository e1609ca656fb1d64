package fractallab.lsystem.read;

import fractallab.core.Job;
import fractallab.lsystem.Grammar;
import fractallab.text.FractintEntry;
import fractallab.text.Library;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The L-systems in a text: a Fractint library, one system as people type it, or what a recipe
 * stores.
 */
public final class GrammarFile implements Library {
  private final Source source;
  private final List<PlainGrammar> stored;
  private final List<FractintEntry> entries;

  /** Lists the text's systems. */
  public GrammarFile(Source source) {
    this.source = source;
    stored = PlainGrammar.allIn(source);
    entries = stored.isEmpty() ? FractintGrammar.entries(source) : Collections.emptyList();
  }

  /** The text as a graftal, in which digits draw and [ branches to alternate sides. */
  public Grammar readGraftal(Job job) {
    return isPlain() ? stored.get(0).read() : GrammarReader.readGraftal(source, job);
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    stored.forEach(grammar -> names.add(grammar.name()));
    entries.forEach(entry -> names.add(entry.name()));
    return names.isEmpty() ? Collections.singletonList(name()) : names;
  }

  /** The whole text, which the command replaces by what it understood. */
  @Override
  public String text(int index) {
    return source.text();
  }

  /** Whether the text is in the plain form of a recipe. */
  public boolean isPlain() {
    return !stored.isEmpty();
  }

  /** The system at an index of {@link #names}. */
  public Grammar read(int index, Job job) {
    if (isPlain()) {
      return stored.get(index).read();
    }
    return entries.isEmpty()
        ? GrammarReader.read(source, job)
        : FractintGrammar.read(entries.get(index), job);
  }
}
