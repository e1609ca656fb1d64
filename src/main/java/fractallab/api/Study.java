package fractallab.api;

import fractallab.command.FractalStudy;
import fractallab.image.InputImage;
import fractallab.run.ScriptHost;
import java.nio.file.Path;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;

/**
 * Measures many objects alike and compares their groups, as the command Fractal Study does. All
 * objects are fitted over one range of box sizes, which is chosen for them unless {@link #sizes} is
 * given. Unless {@link #particles} or {@link #labels} is called, all of an image's foreground is
 * one object.
 *
 * <pre>{@code
 * Findings found = Study.ofFolder(Paths.get("cells")).particles(200).outline().run();
 * System.out.print(found.groups().toCsv());
 * }</pre>
 */
public final class Study extends ForegroundRequest<Study> {
  private final @Nullable InputImage image;

  private Study(@Nullable InputImage image) {
    this.image = image;
  }

  /**
   * Starts a study of the images in a folder. This needs ij.jar on the class path.
   *
   * @param folder a folder whose subfolders are the groups, and theirs the subjects
   * @return a builder
   */
  public static Study ofFolder(Path folder) {
    return new Study(null).set("folder", folder);
  }

  /**
   * Starts a study of the objects in one image.
   *
   * @param image an image as {@link Measure} describes it, which is only read
   * @return a builder
   * @throws fractallab.core.Refusal if the image's axes or pixel type cannot be measured
   */
  public static Study of(RandomAccessibleInterval<?> image) {
    return new Study(ScriptHost.subject(image));
  }

  /**
   * Takes each connected piece of the foreground as an object, unless it touches the image's edge.
   *
   * @param leastPixels the fewest pixels, or voxels, that an object may have
   * @return this builder
   */
  public Study particles(long leastPixels) {
    return set("objects", "particles").set("minarea", leastPixels);
  }

  /**
   * Reads the images as label images, in which the pixels with the same number above 0 are one
   * object.
   *
   * @return this builder
   */
  public Study labels() {
    return set("objects", "labels");
  }

  /**
   * Measures each stack in three dimensions, and not slice by slice.
   *
   * @return this builder
   */
  public Study volumes() {
    return set("stack", "volume");
  }

  /**
   * Takes the groups and subjects from a table, and not from the folders.
   *
   * @param file text as a spreadsheet saves it, with the columns File, Group and Subject
   * @return this builder
   */
  public Study sheet(Path file) {
    return set("sheet", file);
  }

  /**
   * Chooses the group that the others are compared with, which is otherwise the first.
   *
   * @param group its name
   * @return this builder
   */
  public Study against(String group) {
    return set("against", group);
  }

  /**
   * Has {@link #run} write a report, with plots, the methods paragraph and a picture of each
   * object.
   *
   * @param file the HTML file, which is replaced if it exists
   * @return this builder
   */
  public Study report(Path file) {
    return set("report", file);
  }

  /**
   * Runs the study. An image of a folder that cannot be read does not stop it, but gets a row and a
   * warning.
   *
   * @return the tables, the warnings and the methods paragraph
   * @throws fractallab.core.Refusal if a setting is wrong, the folder is missing or has no images,
   *     or the report cannot be written
   * @throws fractallab.core.Cancelled if the calling thread is interrupted
   */
  public Findings run() {
    FractalStudy study = new FractalStudy();
    study.settings().apply(values);

    return new Findings(study.execute(new ScriptHost(image)), study.methods());
  }
}
