package fractallab.report;

import fractallab.analysis.BatchImage;
import fractallab.analysis.Decision;
import fractallab.analysis.Measured;
import fractallab.analysis.Membership;
import fractallab.analysis.Population;
import fractallab.analysis.StudyImage;
import fractallab.analysis.StudyObject;
import fractallab.analysis.Trait;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.image.FlatColours;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A row for each object of a study. Its warnings are told by {@link StudyWarnings}, each once. */
public final class ObjectReport extends Report<Population> {
  private @Nullable StudyImage image;

  /** Starts with no row. */
  public ObjectReport() {
    super("D", null, null);
  }

  @Override
  public void begin(BatchImage next) {
    image = new StudyImage(next);
    keep(image);
  }

  @Override
  public void add(Measured<Population> measured) {
    image().samples.add(measured);
    String foreground = Phrases.foreground(measured.decision);
    for (StudyObject object : measured.result.objects) {
      Row row = identity(measured).put("Object", object.number);
      if (measured.decision.meaning().equals(FlatColours.MEANING)) {
        row.put("Colour", FlatColours.name(object.number));
      }
      object
          .traits()
          .forEach(
              (trait, value) -> {
                row.put(trait.title, value);
                if (trait == Trait.AREA || trait == Trait.VOLUME) {
                  row.put("Pixels", object.pixels);
                }
              });
      if (measured.decision.weight() == Decision.Weight.LABEL) {
        row.put("OnEdge", object.isCut() ? 1 : 0);
      }
      row.putAll(range("Size", object.range)).put("Scaling", object.scaling);
      if (object.removed == null) {
        row.put("Foreground", foreground);
      } else {
        row.putAll(VariogramReport.levelling(object.removed));
      }
      finishQuietly(row, measured, object.warnings);
    }
    if (measured.result.objects.isEmpty()) {
      Row row = identity(measured).put("D", Double.NaN).put("Foreground", foreground);
      finishQuietly(row, measured, Collections.emptyList());
    }
  }

  @Override
  public void addFailure(BatchImage failed, String reason) {
    super.addFailure(failed, reason);
    image().fail(reason);
  }

  @Override
  Row heading() {
    Membership place = image().membership;
    return new Row()
        .put("Group", place.group)
        .put("Subject", place.subject.isEmpty() ? place.title : place.subject)
        .put("File", place.path);
  }

  @Override
  DoubleStream mainValues(Population population) {
    return population.objects.stream().mapToDouble(object -> object.get(Trait.D));
  }

  @Override
  String remark(Population population) {
    return population.objects.get(0).scaling;
  }

  @Override
  List<Warning> firstDoubts(Population population) {
    return population.objects.stream()
        .map(object -> object.warnings)
        .filter(warnings -> !warnings.isEmpty())
        .findFirst()
        .orElse(Collections.emptyList());
  }

  private StudyImage image() {
    return Objects.requireNonNull(image);
  }
}
