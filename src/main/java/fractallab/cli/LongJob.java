package fractallab.cli;

import fractallab.command.LabCommand;
import fractallab.core.Content;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.run.Pieces;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a command piece by piece: numbered output files, {@code --part} and {@code --resume}. */
final class LongJob {
  private static final Pattern NUMBER = Pattern.compile("(#{2,9})|%0([1-9])d");
  private static final Pattern PART = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  private final LabCommand command;
  private final Host host;

  private final List<String> patterns = new ArrayList<>();

  /** The outputs that are made once, from the rows of all pieces. */
  private final List<String> lastNames = new ArrayList<>();

  private final String lastDetails;
  private final String details;
  private final boolean resume;
  private final int part;
  private final int parts;
  private String shortfall = "";

  /** {@code share} is {@code i/n}, or empty for all; {@code details} is a pattern, or empty. */
  LongJob(
      LabCommand command,
      Host host,
      List<String> names,
      String details,
      String share,
      boolean resume) {
    this.details = command.concludes() ? "" : details;
    lastDetails = command.concludes() ? details : "";
    this.host = host;

    this.command = command;
    for (String name : names) {
      boolean last = command.concludes() && !name.matches("(?is).*\\.(csv|tiff?)");
      (last ? lastNames : patterns).add(name);
    }
    this.resume = resume;
    Matcher fraction = PART.matcher(share.isEmpty() ? "1/1" : share);
    part = fraction.matches() ? Integer.parseInt(fraction.group(1)) : 0;
    parts = fraction.matches() ? Integer.parseInt(fraction.group(2)) : 0;
    if (part < 1 || part > parts) {
      throw new UsageError(
          "part must be i/n with i from 1 to n, not " + Refusal.quote(share) + ".");
    } else if (!patterns.stream().allMatch(LongJob::isNumbered) || (resume && patterns.isEmpty())) {
      throw new UsageError(
          "With numbered files, part or resume, every output needs a place for the number, as in frame-####.png.");
    } else if (!this.details.isEmpty() && !isNumbered(details)) {
      throw new UsageError(
          "In a run in numbered pieces, details needs a place for the number, as in details-####.csv.");
    }
    outputs(1);
    lastOutputs(1);
  }

  /** Whether a file's name has a place for a number: {@code ####} or {@code %04d}. */
  static boolean isNumbered(String path) {
    return NUMBER.matcher(new File(path).getName()).find();
  }

  /** Runs this part's pieces, holding one at a time, and gives all their rows. */
  Table run(Consumer<String> warn) {
    Pieces pieces = command.split(host);
    Journal journal =
        patterns.isEmpty()
            ? null
            : new Journal(
                new File(patterns.get(0)),
                number ->
                    pieces.identity(number - 1)
                        + new File(details).getName()
                        + patterns.stream()
                            .map(p -> new File(p).getName())
                            .reduce("", String::concat));
    Table rows = new Table("Results");
    List<Serializable> findings = new ArrayList<>();
    double count = pieces.count();
    // No piece is written unless all can be.
    for (int number = part; number <= count; number += parts) {
      outputs(number);
    }
    if (resume && journal != null && parts == 1) {
      journal.renumber(pieces.count(), number -> outputs(number).files());
    }
    for (int number = part; number <= count; number += parts) {
      Outputs outputs = number < count ? outputs(number).beforeLastPiece() : outputs(number);
      Collection<File> saved =
          number < count || command.concludes()
              ? Collections.emptyList()
              : command.filesToSave().values();
      Journal.Entry done =
          resume && journal != null && saved.stream().allMatch(File::isFile)
              ? journal.finished(number, outputs.files())
              : null;
      if (done == null) {
        if (journal != null) {
          journal.forget(number);
        }
        List<File> written = new ArrayList<>();
        Outcome outcome =
            pieces.run(
                number - 1,
                (number - part) / count,
                Math.min(1, (number - part + parts) / count),
                piece -> {
                  Map<File, Content> contents = outputs.contents(piece);
                  written.addAll(contents.keySet());
                  return contents;
                });
        outcome.warnings().forEach(warn);
        done = new Journal.Entry(outcome);
        if (!outcome.shortfall().isEmpty()) {
          shortfall = outcome.shortfall();
        } else if (journal != null) {
          journal.record(number, written, done);
        }
      }
      findings.addAll(done.findings);
      for (Row row : done.rows) {
        rows.add(new Row().put("Number", number).putAll(row));
      }
    }
    shortfall = shortfall.isEmpty() ? pieces.shortfall(rows.rows()) : shortfall;
    if (parts == 1 || !command.concludes()) {
      pieces.conclude(findings, lastOutputs(pieces.count())::contents).warnings().forEach(warn);
    } else if (!lastOutputs(1).files().isEmpty() || !command.filesToSave().isEmpty()) {
      warn.accept(
          "The groups and the report need all parts. When those have ended, run this again with --resume in place of --part.");
    }
    return rows;
  }

  /**
   * After {@link #run}, what a piece could not do, or the empty string. Resuming tries it again.
   */
  String shortfall() {
    return shortfall;
  }

  private Outputs outputs(int number) {
    List<String> names = new ArrayList<>(patterns);
    names.replaceAll(pattern -> numbered(pattern, number));
    return new Outputs(command, host, names, details.isEmpty() ? "" : numbered(details, number));
  }

  /** A place for a number in one of these takes that of the last piece. */
  private Outputs lastOutputs(int number) {
    UnaryOperator<String> name = text -> isNumbered(text) ? numbered(text, number) : text;
    List<String> names = new ArrayList<>(lastNames);
    names.replaceAll(name);
    return new Outputs(command, host, names, name.apply(lastDetails));
  }

  private static String numbered(String pattern, int number) {
    File file = new File(pattern);
    Matcher place = NUMBER.matcher(file.getName());
    place.find();
    String width = place.group(1) != null ? "" + place.group(1).length() : place.group(2);
    String digits = String.format(Locale.ROOT, "%0" + width + "d", number);
    return new File(file.getParentFile(), place.replaceFirst(digits)).getPath();
  }
}
