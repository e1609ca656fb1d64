package fractallab.run;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.DrawingNote;
import fractallab.image.ImageProperties;
import fractallab.recipe.Recipe;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.PictureWithRow;
import fractallab.render.Stack;
import fractallab.report.DrawingReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link Plan}: draws, colours, measures and stacks its frames. */
public final class PlanExecutor implements Piecewise {
  private static final String BLANK =
      "Nothing of the fractal lies in the view; change xmin, xmax, ymin and ymax.";

  private final Plan plan;
  private final Recipe recipe;
  private final String title;
  private final @Nullable Palette palette;
  private final boolean measure;
  private final boolean keepsValues;
  private int blankPieces;

  /** The {@link DrawingNote} of each frame that is drawn and not yet described. */
  private final List<String> notes = new ArrayList<>();

  /** Without {@code keepsValues}, only the colours of the pictures will be kept. */
  public PlanExecutor(
      Plan plan,
      Recipe recipe,
      String title,
      @Nullable Palette palette,
      boolean measure,
      boolean keepsValues) {
    this.keepsValues = keepsValues;
    this.plan = plan;
    this.recipe = recipe;
    this.title = title;
    this.palette = palette;
    this.measure = measure;
  }

  /** The last frame; of a library, the first that draws. */
  public Picture preview(Job job) {
    int count = count();
    if (plan.kind() != Plan.Kind.LIBRARY) {
      return requireInk(draw(plan.kind() == Plan.Kind.TIME ? count / 2 : count - 1, job).picture());
    }
    Row row = new Row();
    for (int frame = 0; frame < count; frame++) {
      Picture picture = drawInto(row, frame, job);
      if (picture != null) {
        return picture;
      }
    }
    throw new Refusal(noEntryDraws(row));
  }

  @Override
  public int count() {
    return plan.labels().size();
  }

  /**
   * One frame as an image of its own; a library's entry that cannot be drawn gives only its row.
   */
  @Override
  public Outcome piece(int frame, Job job) {
    if (frame < 0 || frame >= count()) {
      throw Refusal.of("There is no frame %d among the %d.", frame + 1, count());
    }
    notes.clear();
    Outcome outcome = new Outcome();
    Row row = new Row();
    Picture picture = drawInto(row, frame, job);
    outcome.summary().add(row);
    if (picture != null) {
      Stack stack = Stack.of(count() == 1 ? requireInk(picture) : picture);
      describe(outcome, stack, count() == 1 ? recipe : recipe.ofFrame(frame + 1));
      plan.addExtras(outcome, frame);
      blankPieces += picture.isBlank() ? 1 : 0;
    } else {
      outcome.setLacksImage();
    }
    return outcome;
  }

  @Override
  public String inputs() {
    return recipe.toText();
  }

  @Override
  public boolean savesWithLastPiece() {
    return true;
  }

  @Override
  public String shortfall(List<Row> rows) {
    if (plan.kind() == Plan.Kind.LIBRARY
        && rows.size() == count()
        && rows.stream().noneMatch(row -> row.text("Status").equals("ok"))) {
      return noEntryDraws(rows.get(0));
    }
    return blankPieces == count() ? BLANK : "";
  }

  /** All frames as one image. */
  public Outcome all(Job job) {
    Outcome outcome = new Outcome();
    int count = count();
    List<@Nullable Picture> drawn = new ArrayList<>();
    Picture model = null;
    for (int frame = 0; frame < count; frame++) {
      Row row = new Row();
      Picture picture =
          drawInto(row, frame, job.part((double) frame / count, (frame + 1.0) / count));
      if (picture != null && model == null) {
        model = picture;
        requireRoom(picture, count);
      }
      drawn.add(picture);
      outcome.summary().add(row);
    }
    if (model == null) {
      outcome.setLacksImage();
      outcome.setShortfall(noEntryDraws(outcome.summary().rows().get(0)));
      return outcome;
    }
    List<Picture> pictures = new ArrayList<>();
    for (Picture picture : drawn) {
      pictures.add(picture == null ? model.blank() : picture);
    }
    if (pictures.stream().allMatch(Picture::isBlank)) {
      throw new Refusal(BLANK);
    }
    Stack stack = new Stack(pictures, plan.labels(), plan.kind() == Plan.Kind.TIME);
    describe(outcome, stack, recipe);
    plan.addExtras(outcome, count - 1);
    return outcome;
  }

  private void describe(Outcome outcome, Stack stack, Recipe stored) {
    outcome.setImage(stack, title, stored.toText());
    outcome.setMeasurement(measure || plan.kind() == Plan.Kind.LIBRARY);
    ImageProperties.of(outcome.summary().rows(), stack).forEach(outcome::setProperty);
    outcome.setProperty(DrawingNote.PROPERTY, String.join(";", notes));
  }

  /** Fills the frame's row. Gives no picture for a library's entry that cannot be drawn. */
  private @Nullable Picture drawInto(Row row, int frame, Job job) {
    row.put("Label", plan.labels().get(frame));
    if (plan.kind() != Plan.Kind.LIBRARY) {
      return summarise(draw(frame, job), row, job);
    }
    Job entryJob = job.withOwnWarnings();
    row.put("Status", "ok").put("Entry", frame + 1);
    try {
      PictureWithRow drawing = draw(frame, entryJob);
      requireInk(drawing.picture());
      return summarise(drawing, row, entryJob);
    } catch (Refusal refusal) {
      row.put("Status", Refusal.explain(refusal));
      notes.add("");
      return null;
    } finally {
      row.put("Warning", String.join(" ", entryJob.warnings()));
    }
  }

  /** One frame, in the palette that was chosen. */
  public PictureWithRow draw(int frame, Job job) {
    PictureWithRow drawing = plan.draw(frame, measure ? job.part(0, 0.9) : job);
    if (palette != null) {
      drawing.picture().recolour(palette);
    }
    return drawing;
  }

  private Picture summarise(PictureWithRow drawing, Row row, Job job) {
    if (measure) {
      DrawingReport.measure(drawing, job.part(0.9, 1));
    }
    notes.add(DrawingNote.of(drawing, keepsValues, job.part(1, 1)));
    row.putAll(drawing.row());
    return drawing.picture();
  }

  private static Picture requireInk(Picture picture) {
    if (picture.isBlank()) {
      throw new Refusal(BLANK);
    }
    return picture;
  }

  private static void requireRoom(Picture frame, int count) {
    double planes = (count - 1.0) * frame.channels().size() * frame.depth();
    Limits.requireMemory(
        4 * planes * frame.view().width() * frame.view().height(),
        "A stack of " + count + " frames at this width and height");
  }

  private String noEntryDraws(Row example) {
    return "No entry of " + plan.name() + " can be drawn; " + example.text("Status");
  }
}
