package fractallab.cli;

import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.SafeFiles;
import fractallab.run.Outcome;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notes each finished piece, with its rows, in a hidden folder beside the numbered output. A note
 * is a file of its own, written last, so parts on several machines need no lock. It holds a hash of
 * the settings and of the piece's inputs, so that {@code --resume} never keeps a frame that was
 * drawn with others.
 */
final class Journal {
  /** What a piece gave, apart from its files. */
  static final class Entry implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<Row> rows;
    final List<Serializable> findings;

    Entry(Outcome outcome) {
      rows = new ArrayList<>(outcome.summary().rows());
      findings = outcome.findings();
    }
  }

  /** A note may come from anyone who can write to the folder, so it may hold only plain values. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "\\[*[BDIJ]|(\\[L)?(fractallab[.].*|java[.]io[.]Serializable"
              + "|java[.]lang[.](Double|Long|Integer|Number|String|Enum|Object)"
              + "|java[.]util[.](ArrayList|Arrays.ArrayList|EnumMap|HashMap|LinkedHashMap"
              + "|Collections.(Empty|Unmodifiable)(List|Collection)));?");

  private final File folder;
  private final String name;
  private final IntFunction<String> identities;

  /** Takes the text that identifies the piece of each number. */
  Journal(File pattern, IntFunction<String> identities) {
    folder = new File(pattern.getAbsoluteFile().getParentFile(), ".fractal-lab");
    name = pattern.getName();
    this.identities = identities;
  }

  void record(int number, List<File> written, Entry entry) {
    if (!folder.mkdir() && !folder.isDirectory()) {
      throw Refusal.of("Cannot make the folder %s.", folder);
    }
    SafeFiles.write(
        note(number),
        stream -> {
          ObjectOutputStream out = new ObjectOutputStream(stream);
          out.writeUTF(hash(number));
          out.writeInt(written.size());
          out.writeObject(entry);
          out.flush();
        });
  }

  /** The entry of a piece that is done with these settings and whose files are all still there. */
  @Nullable Entry finished(int number, List<File> files) {
    try (InputStream stream = Files.newInputStream(note(number).toPath());
        ObjectInputStream in = new PlainValues(new BufferedInputStream(stream))) {
      if (!in.readUTF().equals(hash(number))
          || in.readInt() > files.stream().filter(File::isFile).count()) {
        return null;
      }
      return (Entry) in.readObject();
    } catch (IOException | ClassNotFoundException | ClassCastException missingOrDamaged) {
      return null;
    }
  }

  /** Forgets a piece whose files are about to change. */
  void forget(int number) {
    if (note(number).exists() && !note(number).delete()) {
      throw Refusal.of("Cannot replace %s.", note(number));
    }
  }

  /**
   * Gives finished pieces the numbers that they have now, since an image that is added or taken
   * away shifts those after it. Their files are all set aside before any is put in another's place.
   *
   * @param files gives the files of a number
   */
  void renumber(int count, IntFunction<List<File>> files) {
    Map<String, Integer> wanted = new HashMap<>();
    IntStream.rangeClosed(1, count)
        .filter(number -> !noted(number).equals(hash(number)))
        .forEach(number -> wanted.put(hash(number), number));
    Map<File, File> aside = new LinkedHashMap<>();
    List<Integer> filled = new ArrayList<>();
    String[] notes =
        folder.list((parent, note) -> note.matches(Pattern.quote(name) + "[.]\\d{1,9}"));
    for (String note : notes == null ? new String[0] : notes) {
      int old = Integer.parseInt(note.substring(name.length() + 1));
      Integer now = wanted.remove(noted(old));
      if (now != null) {
        filled.add(now);
        List<File> from = new ArrayList<>(files.apply(old));
        List<File> to = new ArrayList<>(files.apply(now));
        from.add(note(old));
        to.add(note(now));
        for (int i = 0; i < from.size(); i++) {
          File parked =
              new File(from.get(i).getParentFile(), "." + from.get(i).getName() + ".moving");
          if (from.get(i).isFile()) {
            aside.put(move(from.get(i), parked), to.get(i));
          }
        }
      }
    }
    // Should the run be stopped here, no old note may vouch for the files that take its place.
    filled.forEach(this::forget);
    aside.forEach(Journal::move);
  }

  private static File move(File from, File to) {
    try {
      return Files.move(from.toPath(), to.toPath(), StandardCopyOption.REPLACE_EXISTING).toFile();
    } catch (IOException e) {
      throw Refusal.of("Cannot rename %s to %s.", from, to);
    }
  }

  /** The hash in the note of a number, or the empty string. */
  private String noted(int number) {
    try (InputStream stream = Files.newInputStream(note(number).toPath());
        ObjectInputStream in = new PlainValues(stream)) {
      return in.readUTF();
    } catch (IOException missingOrDamaged) {
      return "";
    }
  }

  private String hash(int number) {
    return UUID.nameUUIDFromBytes(identities.apply(number).getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  private File note(int number) {
    return new File(folder, name + "." + number);
  }

  /** Reads only the classes that {@link #PLAIN} names. */
  private static final class PlainValues extends ObjectInputStream {
    PlainValues(InputStream in) throws IOException {
      super(in);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      if (!PLAIN.matcher(type.getName()).matches()) {
        throw new InvalidClassException(type.getName());
      }
      return super.resolveClass(type);
    }
  }
}
