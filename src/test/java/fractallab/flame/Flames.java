package fractallab.flame;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.flame.read.FlameFile;
import fractallab.flame.variation.Batch;
import fractallab.text.Source;
import java.util.Arrays;

/** Builds small flames for tests. */
public final class Flames {
  public static final String WHITE = "<palette>FFFFFF</palette>";

  private Flames() {}

  public static Flame read(String xml, Job job) {
    return new FlameFile(new Source("test.flame", xml)).read(0, number -> "", job);
  }

  public static Flame read(String xml) {
    return read(xml, Job.silent(1));
  }

  /** {xs, ys}: so many images of one point under an xform with these attributes. */
  public static double[][] images(String attributes, double x, double y, int count) {
    return images("", attributes, new double[] {x, y, 0}, count);
  }

  /** {xs, ys, zs} for a point of space, in a flame whose own tag has these attributes. */
  static double[][] images(String head, String attributes, double[] point, int count) {
    String xml = "<flame %s ><xform weight='1' %s /></flame>".formatted(head, attributes);
    Batch batch = new Batch(count, true, new RandomStream(1, 0));
    // Where a colour of 0.3 gets to in an xform of colour 0.5.
    double[] colours = new double[count];
    Arrays.fill(colours, 0.4);
    batch.useColours(colours, 0, 1);
    Arrays.fill(batch.x, point[0]);
    Arrays.fill(batch.y, point[1]);
    Arrays.fill(batch.z, point[2]);
    Flame flame = read(xml);
    batch.keepsAxis = flame.keepsAxis();
    flame.xforms.get(0).map.apply(batch, count);
    return new double[][] {batch.u, batch.v, batch.h};
  }
}
