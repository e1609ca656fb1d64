package fractallab.ifs.read;

import fractallab.core.Refusal;
import fractallab.text.Source;
import java.util.Arrays;

/**
 * The arithmetic of affine expressions on one line of a file. A value is the factors of x, y and z
 * and a constant, followed by the same four of its imaginary part.
 */
final class Terms {
  static final int CONSTANT = 3;
  static final int IMAGINARY = 4;

  private final Source source;
  private final int line;

  Terms(Source source, int line) {
    this.source = source;
    this.line = line;
  }

  static double[] plus(double[] a, double[] b) {
    double[] sum = a.clone();
    Arrays.setAll(sum, i -> a[i] + b[i]);
    return sum;
  }

  static double[] of(double number) {
    double[] value = new double[2 * IMAGINARY];
    value[CONSTANT] = number;
    return value;
  }

  static boolean isConstant(double[] value) {
    for (int i = 0; i < CONSTANT; i++) {
      if (Math.abs(value[i]) + Math.abs(value[IMAGINARY + i]) > 0) {
        return false;
      }
    }
    return true;
  }

  double[] times(double[] a, double[] b) {
    if (!isConstant(b)) {
      if (!isConstant(a)) {
        throw notAffine();
      }
      return times(b, a);
    }
    double re = b[CONSTANT];
    double im = b[IMAGINARY + CONSTANT];
    double[] product = of(0);
    for (int i = 0; i < IMAGINARY; i++) {
      product[i] = a[i] * re - a[IMAGINARY + i] * im;
      product[IMAGINARY + i] = a[i] * im + a[IMAGINARY + i] * re;
    }
    return product;
  }

  double[] divided(double[] a, double[] b) {
    if (!isConstant(b)) {
      throw notAffine();
    }
    double re = b[CONSTANT];
    double im = b[IMAGINARY + CONSTANT];
    if (im == 0) {
      return Arrays.stream(a).map(part -> part / re).toArray();
    }
    double[] conjugate = of(re);
    conjugate[IMAGINARY + CONSTANT] = -im;
    return divided(times(a, conjugate), of(re * re + im * im));
  }

  Refusal notAffine() {
    return source.refuse(line, "the map is not affine; x, y and z can only be scaled and added.");
  }
}
