package fractallab.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A text that is either some of Fractint's entries or, if it has none, one definition. */
public abstract class FractintLibrary implements Library {
  private final Source source;
  private final List<FractintEntry> entries;

  /** A text with the entries in it that count. */
  protected FractintLibrary(Source source, List<FractintEntry> entries) {
    this.source = source;
    this.entries = new ArrayList<>(entries);
  }

  @Override
  public final String name() {
    return source.name();
  }

  @Override
  public final List<String> names() {
    return entries.isEmpty()
        ? Collections.singletonList(source.name())
        : entries.stream().map(FractintEntry::name).collect(Collectors.toList());
  }

  @Override
  public final String text(int index) {
    return entries.isEmpty() ? source.text() : entries.get(index).text();
  }

  /** The whole text. */
  protected final Source source() {
    return source;
  }

  /** An entry, or none if the text is one definition. */
  protected final @Nullable FractintEntry entry(int index) {
    return entries.isEmpty() ? null : entries.get(index);
  }
}
