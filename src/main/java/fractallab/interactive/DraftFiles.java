package fractallab.interactive;

import fractallab.core.Content;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.SafeFiles;
import fractallab.ifs.read.IfsFile;
import fractallab.text.Source;
import java.awt.Component;
import java.io.File;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The editor's questions about files: what to open, where to save, and whether to lose work. */
final class DraftFiles {
  private static final String TITLE = "IFS Editor";

  private final Component window;
  private final EditHistory draft;
  private @Nullable File lastFile;

  DraftFiles(Component window, EditHistory draft) {
    this.window = window;
    this.draft = draft;
  }

  /** Returns whether the draft may be given up: it is saved, or the user says so. */
  boolean mayDiscard() {
    if (draft.isSaved()) {
      return true;
    }
    int answer = ask("Save the changes to this system?", "Save...", "Don't Save", "Cancel");
    return answer == 1 || (answer == 0 && save());
  }

  /** Asks for a file and for one of its entries. Returns null after Cancel or a refusal. */
  @Nullable Design open(Job job) {
    JFileChooser chooser = new JFileChooser(lastFile);
    if (chooser.showOpenDialog(window) != JFileChooser.APPROVE_OPTION) {
      return null;
    }
    lastFile = chooser.getSelectedFile();
    try {
      Source source = Source.read(lastFile);
      IfsFile file = DesignFile.open(source);
      JComboBox<String> entries = Widgets.choice("entry", file.names());
      if (file.names().size() > 1
          && ask(new Object[] {"Which entry?", entries}, "Open", "Cancel") != 0) {
        return null;
      }
      return DesignFile.read(source, Math.max(0, entries.getSelectedIndex()), job);
    } catch (Refusal refusal) {
      complain(refusal);
      return null;
    }
  }

  /** Asks for a file and saves the draft in it. Returns whether it did. */
  boolean save() {
    JFileChooser chooser = new JFileChooser(lastFile);
    chooser.setSelectedFile(
        new File(draft.design().name.replaceAll("[^\\p{L}\\d_-]", "_") + ".ifs"));
    if (chooser.showSaveDialog(window) != JFileChooser.APPROVE_OPTION) {
      return false;
    }
    File chosen = chooser.getSelectedFile();
    File file = chosen.getName().contains(".") ? chosen : new File(chosen.getPath() + ".ifs");
    String question = "The file " + file.getName() + " exists. Replace all of it with this system?";
    if (file.exists() && ask(question, "Cancel", "Replace") != 1) {
      return false;
    }
    lastFile = file;
    try {
      String name = file.getName().replaceFirst("\\.[^.]*$", "");
      SafeFiles.write(file, Content.of(DesignFile.write(name, draft.design())));
      draft.markSaved();
      return true;
    } catch (Refusal refusal) {
      complain(refusal);
      return false;
    }
  }

  /** Returns the index of the answer, of which the first is the default; -1 if none was given. */
  private int ask(Object question, String... answers) {
    return JOptionPane.showOptionDialog(
        window,
        question,
        TITLE,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.QUESTION_MESSAGE,
        null,
        answers,
        answers[0]);
  }

  private void complain(Refusal refusal) {
    JTextArea sentence = Widgets.note("refusal", Refusal.explain(refusal));
    sentence.setColumns(45);
    sentence.setRows(4);
    JOptionPane.showMessageDialog(window, sentence, TITLE, JOptionPane.ERROR_MESSAGE);
  }
}
