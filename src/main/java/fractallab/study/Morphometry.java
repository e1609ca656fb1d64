package fractallab.study;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Volume;
import fractallab.measure.BoxCount;
import fractallab.measure.BoxCounter;
import fractallab.measure.ConvexHull;
import fractallab.measure.GridLacunarity;
import fractallab.measure.MassRadius;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Measures one object of a study into its row. docs/study.md defines the columns. */
public final class Morphometry {
  /** How an object that is too small for the range is named. */
  static final String TOO_SMALL = "Too small for the study's range";

  private final Protocol protocol;
  private final CommonRange range;
  private final boolean illustrated;

  /** With {@code illustrated}, each row also holds the pictures for a report, in a hidden cell. */
  public Morphometry(Protocol protocol, CommonRange range, boolean illustrated) {
    this.protocol = protocol;
    this.range = range;
    this.illustrated = illustrated;
  }

  /**
   * Returns a row for each object, or one that says why there is none.
   *
   * @param image the image, calibrated for the study
   * @param shown takes each object's counted pixels, on any thread
   */
  public List<Row> measure(ImageObjects population, Volume image, Consumer<Mask> shown, Job job) {
    Row[] rows = new Row[population.masks.size()];
    if (rows.length == 1) {
      rows[0] = measure(population, 0, image, shown, job);
    } else {
      job.forEach(
          rows.length,
          i -> rows[(int) i] = measure(population, (int) i, image, shown, job.nested()));
    }
    List<Row> all = new ArrayList<>(Arrays.asList(rows));
    if (all.isEmpty()) {
      shown.accept(Masks.none(image));
      all.add(new Row().put("D", Double.NaN).put("Warning", population.whyEmpty));
    }
    for (Row row : all) {
      row.put("Foreground", population.rule).put(HiddenColumns.ON_EDGE, population.onEdge);
      row.put(
          "Warning",
          (String.join(" ", population.warnings).trim() + " " + row.text("Warning")).trim());
    }
    return all;
  }

  private Row measure(
      ImageObjects population, int index, Volume image, Consumer<Mask> shown, Job job) {
    Mask cleaned = protocol.cleaned(population.masks.get(index).get(), job.part(0, 0.1));
    Mask counted = protocol.counted(cleaned, job.part(0.1, 0.3));
    shown.accept(counted);
    Row row = new Row().put("Object", population.numbers.get(index));
    return row.putAll(measure(cleaned, counted, image, job.part(0.3, 1)));
  }

  private Row measure(Mask cleaned, Mask counted, Volume image, Job job) {
    double from = range.smallest(image);
    double to = range.largest(image);
    boolean fits = cleaned.extent() >= 2 * to;
    BoxCount count = BoxCounter.averaged(counted, false, from, fits ? to : from, job.part(0, 0.6));
    List<String> warnings = fits || cleaned.pixels() == 0 ? count.warnings() : new ArrayList<>();
    if (!fits && cleaned.pixels() > 0) {
      warnings.add(
          TOO_SMALL
              + ": the object spans "
              + Digits.rounded(cleaned.extent() * image.pixelLength(), 3)
              + " "
              + image.unit()
              + ", which is under twice the largest box.");
    }
    Row row = new Row().put("D", count.dimension()).put("R2", count.rSquared());
    row.put("LocalMin", count.localMin()).put("LocalMax", count.localMax());
    row.put(
        "Lacunarity", fits ? GridLacunarity.of(counted, from, to, job.part(0.6, 1)) : Double.NaN);
    // An outline has no mass near its centre.
    row.put("MassRadius", MassRadius.of(protocol.outline ? cleaned : counted));
    row.put(image.space() == 2 ? "Area" : "Volume", cleaned.pixels() * image.voxelContent());
    row.put("Pixels", count.pixels());
    if (image.space() == 2 && cleaned.pixels() > 0) {
      row.putAll(hull(new ConvexHull(cleaned), count.pixels() * image.voxelContent()));
    }
    row.put("MinSize", count.range().min()).put("MaxSize", count.range().max());
    row.put("Unit", image.unit()).put("Scaling", count.scaling());
    row.put("Foreground", "").put("Warning", String.join(" ", warnings));
    row.put(HiddenColumns.MINSIZE, range.minsize()).put(HiddenColumns.MAXSIZE, range.maxsize());
    return illustrated
        ? row.put(HiddenColumns.PICTURES, Thumbnails.of(cleaned, counted, count))
        : row;
  }

  private static Row hull(ConvexHull hull, double countedArea) {
    double[] spans = hull.spans();
    double[] radii = hull.radii();
    double mean = Arrays.stream(radii).average().orElse(Double.NaN);
    double variance = Arrays.stream(radii).map(r -> (r - mean) * (r - mean)).sum() / radii.length;
    return new Row()
        .put("HullArea", hull.area())
        .put("HullPerimeter", hull.perimeter())
        .put("HullCircularity", 4 * Math.PI * hull.area() / Math.pow(hull.perimeter(), 2))
        .put("Density", countedArea / hull.area())
        .put("MaxSpan", spans[0])
        .put("SpanRatio", spans[0] / spans[1])
        .put("MeanRadius", mean)
        .put("MaxRadius", Arrays.stream(radii).max().orElse(Double.NaN))
        .put("RadiusCV", Math.sqrt(variance) / mean)
        .put("CircleDiameter", hull.enclosingDiameter());
  }
}
