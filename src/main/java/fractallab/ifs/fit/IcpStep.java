package fractallab.ifs.fit;

import fractallab.geometry.Affine2;

/**
 * One Gauss-Newton step of iterative closest points. Pairs of a source pixel and the place where
 * its image should be are collected, and the copy is moved to close their gaps. Only the part of a
 * move along a gap counts, so points may slide along the figure. A gap g weighs 1 / (1 + (g /
 * reach)²)², so that specks and other pieces hardly pull.
 */
final class IcpStep {
  /** How much the pairs resist any move at all. */
  private static final double DAMPING = 0.03;

  private final Copy copy;
  private final Affine2 centre;
  private double inverseSquaredReach;

  /** The sums of n nᵀ ⊗ s sᵀ for gaps of direction n at sources s = (x, y, 1); 3 × 6 differ. */
  private final double[] moments = new double[18];

  private final double[] pulls = new double[6];
  private double weights;
  private double gaps;
  private int pairs;

  IcpStep(Copy copy, double reach) {
    this.copy = copy;
    centre = copy.target.frame;
    reaching(reach);
  }

  /** Sets the reach of the pairs that follow. */
  IcpStep reaching(double reach) {
    inverseSquaredReach = 1 / (reach * reach);
    return this;
  }

  /** Pulls so many points of the copy into the target, with this weight in all. */
  IcpStep intoTarget(int points, double weight) {
    Affine2 map = copy.map;
    PointSample sample = copy.target.sample;
    for (int i = 0; i < points; i++) {
      double x = map.applyX(sample.xs[i], sample.ys[i]);
      double y = map.applyY(sample.xs[i], sample.ys[i]);
      int to = copy.target.pixels.nearest(x, y);
      add(sample.xs[i], sample.ys[i], PixelSet.x(to) - x, PixelSet.y(to) - y, weight / points);
    }
    return this;
  }

  /** Pulls the copy over some points, with this weight in all. */
  IcpStep over(PointSample points, double weight) {
    for (int i = 0; i < points.size(); i++) {
      double x = points.xs[i];
      double y = points.ys[i];
      pull(copy.source(x, y), x, y, weight / points.size());
    }
    return this;
  }

  /** Pulls the image of a pixel to a point. */
  void pull(int source, double x, double y, double weight) {
    double sx = PixelSet.x(source);
    double sy = PixelSet.y(source);
    add(sx, sy, x - copy.map.applyX(sx, sy), y - copy.map.applyY(sx, sy), weight);
  }

  /** The mean gap of the pairs so far. */
  double meanGap() {
    return gaps / pairs;
  }

  private void add(double sourceX, double sourceY, double dx, double dy, double weight) {
    pairs++;
    double squared = dx * dx + dy * dy;
    if (squared <= Copy.HALF_PIXEL * Copy.HALF_PIXEL) {
      weights += weight;
      return;
    }
    double length = Math.sqrt(squared);
    double gap = length - Copy.HALF_PIXEL;
    double falloff = 1 + gap * gap * inverseSquaredReach;
    double w = weight / (falloff * falloff * squared);
    gaps += gap;
    weights += w * squared;
    double x = sourceX - centre.e;
    double y = sourceY - centre.f;
    addMoments(0, w * dx * dx, x, y);
    addMoments(6, w * dx * dy, x, y);
    addMoments(12, w * dy * dy, x, y);
    double pullX = w * length * gap * dx;
    double pullY = w * length * gap * dy;
    pulls[0] += pullX * x;
    pulls[1] += pullX * y;
    pulls[2] += pullX;
    pulls[3] += pullY * x;
    pulls[4] += pullY * y;
    pulls[5] += pullY;
  }

  private void addMoments(int at, double w, double x, double y) {
    moments[at] += w * x * x;
    moments[at + 1] += w * x * y;
    moments[at + 2] += w * x;
    moments[at + 3] += w * y * y;
    moments[at + 4] += w * y;
    moments[at + 5] += w;
  }

  /** The copy after the step. With {@code similar}, a similarity stays one. */
  Copy moved(boolean similar) {
    return moved(similar, DAMPING);
  }

  /** The same with a damping of its own. Many pairs need less of it. */
  Copy moved(boolean similar, double damping) {
    double[][] system = normalEquations(damping * weights + 1e-12);
    Affine2 m = copy.map;
    double mirror = m.determinant() < 0 ? -1 : 1;
    if (similar) {
      tie(system, 4, 0, mirror);
      tie(system, 1, 3, -mirror);
    }
    double[] step = solve(system);
    double b = similar ? -mirror * step[3] : step[1];
    double d = similar ? mirror * step[0] : step[4];
    return new Copy(
        copy.target,
        new Affine2(
            m.a + step[0],
            m.b + b,
            m.c + step[3],
            m.d + d,
            m.e + step[2] - step[0] * centre.e - b * centre.f,
            m.f + step[5] - step[3] * centre.e - d * centre.f));
  }

  /** Six rows for the changes of a, b, e, c, d and f, each with its right side. */
  private double[][] normalEquations(double damping) {
    for (int at = 0; at <= 12; at += 12) {
      moments[at] += damping * (centre.a * centre.a + centre.b * centre.b);
      moments[at + 1] += damping * (centre.a * centre.c + centre.b * centre.d);
      moments[at + 3] += damping * (centre.c * centre.c + centre.d * centre.d);
      moments[at + 5] += damping;
    }
    double[][] system = new double[6][];
    for (int row = 0; row < 6; row++) {
      int left = row < 3 ? 0 : 6;
      int first = row % 3;
      int second = first == 0 ? 1 : first + 2;
      int third = first == 0 ? 2 : first + 3;
      system[row] =
          new double[] {
            moments[left + first],
            moments[left + second],
            moments[left + third],
            moments[left + 6 + first],
            moments[left + 6 + second],
            moments[left + 6 + third],
            pulls[row]
          };
    }
    return system;
  }

  /** Takes an unknown out of the equations by setting it to ± another one. */
  private static void tie(double[][] system, int gone, int kept, double sign) {
    for (double[] row : system) {
      row[kept] += sign * row[gone];
      row[gone] = 0;
    }
    for (int column = 0; column < 7; column++) {
      system[kept][column] += sign * system[gone][column];
      system[gone][column] = column == gone ? 1 : 0;
    }
  }

  /** Gaussian elimination, which needs no pivoting as the matrix is positive definite. */
  private static double[] solve(double[][] system) {
    for (int i = 0; i < 6; i++) {
      for (int row = i + 1; row < 6; row++) {
        double factor = system[row][i] / system[i][i];
        for (int column = i + 1; column < 7; column++) {
          system[row][column] -= factor * system[i][column];
        }
      }
    }
    double[] solution = new double[6];
    for (int i = 5; i >= 0; i--) {
      double rest = system[i][6];
      for (int column = i + 1; column < 6; column++) {
        rest -= system[i][column] * solution[column];
      }
      solution[i] = rest / system[i][i];
    }
    return solution;
  }
}
