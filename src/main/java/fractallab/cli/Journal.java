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
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notes each finished piece, with its rows, in a hidden folder beside the numbered output. A note
 * is a file of its own, written last, so parts on several machines need no lock. It holds a hash of
 * the settings, so that {@code --resume} never keeps a frame that was drawn with others.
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
  private final String hash;

  Journal(File pattern, String identity) {
    folder = new File(pattern.getAbsoluteFile().getParentFile(), ".fractal-lab");
    name = pattern.getName();
    hash = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
  }

  void record(int number, List<File> written, Entry entry) {
    if (!folder.mkdir() && !folder.isDirectory()) {
      throw Refusal.of("Cannot make the folder %s.", folder);
    }
    SafeFiles.write(
        note(number),
        stream -> {
          ObjectOutputStream out = new ObjectOutputStream(stream);
          out.writeUTF(hash);
          out.writeInt(written.size());
          out.writeObject(entry);
          out.flush();
        });
  }

  /** The entry of a piece that is done with these settings and whose files are all still there. */
  @Nullable Entry finished(int number, List<File> files) {
    try (InputStream stream = Files.newInputStream(note(number).toPath());
        ObjectInputStream in = new PlainValues(new BufferedInputStream(stream))) {
      if (!in.readUTF().equals(hash)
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
