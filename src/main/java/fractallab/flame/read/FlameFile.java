package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.flame.Flame;
import fractallab.text.Library;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The flames in a file from flam3, Apophysis, Fractorium or JWildfire. */
public final class FlameFile implements Library {
  private static final int MAX_FLAMES = 10_000;
  private static final int MAX_NAME = 200;

  private final Source source;
  private final List<Entry> entries = new ArrayList<>();

  private static final class Entry {
    final String name;
    final int line;
    final int start;
    int end;
    boolean whole;

    Entry(String name, Tag tag) {
      this.name = name;
      this.line = tag.line;
      this.start = tag.start;
    }
  }

  /** Finds the flames; there may be none. */
  public FlameFile(Source source) {
    this.source = source;
    Tags tags = new Tags(source, name -> name.endsWith("flame"));
    Entry open = null;
    for (Tag tag = tags.next(); tag != null; tag = tags.next()) {
      if (tag.name.equals("flame") || tag.name.equals("jwf-flame")) {
        open = begin(tag);
      }
      if (open != null) {
        open.end = tags.position();
        open.whole =
            tag.name.equals("/flame")
                || tag.name.equals("/jwf-flame")
                || (tag.start == open.start && tag.empty);
        open = open.whole ? null : open;
      }
    }
  }

  /** The text of a file that holds one flame, which flam3 and its kin can read. */
  public static String write(String name, Flame flame) {
    return FlameWriter.write(name, flame, false);
  }

  @Override
  public String name() {
    return source.name();
  }

  /** A flame without a name is called by its number. */
  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Entry entry : entries) {
      names.add(entry.name);
    }
    return names;
  }

  @Override
  public boolean isWhole(int index) {
    return entries.get(index).whole;
  }

  /** Warns, once, if the file breaks off inside any flame. */
  void warnOfDamage(Job job) {
    for (Entry entry : entries) {
      if (!entry.whole) {
        job.warn(
            "%s, line %d: the flame that starts here is cut off, and cannot be drawn.",
            source.name(), entry.line);
        return;
      }
    }
  }

  @Override
  public String text(int index) {
    return source.text().substring(entries.get(index).start, entries.get(index).end);
  }

  /**
   * Reads one flame, and warns of whatever in it is left out.
   *
   * @param palettes gives a numbered palette as {@link NumberedPalettes#find} does
   */
  public Flame read(int index, IntFunction<String> palettes, Job job) {
    Entry entry = entries.get(index);
    if (!entry.whole) {
      throw source.refuse(entry.line, "the flame that starts here is cut off before </flame>.");
    }
    return new FlameReader(source.part(entry.line, text(index)), palettes, job).read();
  }

  private Entry begin(Tag tag) {
    if (entries.size() == MAX_FLAMES) {
      throw tag.refuse("there are more than %d flames.", MAX_FLAMES);
    }
    String raw = tag.text("name");
    String name = Tags.unescape(raw.substring(0, Math.min(MAX_NAME, raw.length())));
    name = name.replaceAll("\\p{Cntrl}", " ").trim();
    Entry entry = new Entry(name.isEmpty() ? "flame " + (entries.size() + 1) : name, tag);
    entries.add(entry);
    return entry;
  }
}
