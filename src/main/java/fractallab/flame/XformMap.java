package fractallab.flame;

import fractallab.flame.variation.Batch;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Stage;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variation.Depth;
import java.util.ArrayList;
import java.util.List;

/**
 * What an xform does to a point's position: an affine map, the variations of each {@link Stage},
 * and a second affine map.
 */
public final class XformMap {
  public final SpatialAffine affine;

  /** By stage, and within a stage in the order given. */
  public final List<Term> terms = new ArrayList<>();

  public final SpatialAffine post;
  public final Dialect dialect;

  /** The terms as they are worked out, and the multiple of z that goes with each. */
  private final Term[] steps;

  private final double[] carried;

  public XformMap(SpatialAffine affine, List<Term> given, SpatialAffine post, Dialect dialect) {
    this.affine = affine;
    this.post = post;
    this.dialect = dialect;
    for (int priority = Stage.PRE.priority; priority <= Stage.POST.priority; priority++) {
      for (Term term : given) {
        if (term.stage.priority == priority) {
          terms.add(term);
        }
      }
    }
    steps = new Term[terms.size()];
    carried = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = dialect.meaning(terms.get(i));
      carried[i] = dialect.carriedDepth(steps[i]);
    }
  }

  /** Whether the x or y of an image can depend on z. */
  public boolean mixesDepth() {
    boolean mixes = !affine.isPlane || !post.isPlane;
    for (Term term : terms) {
      mixes |= term.variation.depth() == Depth.MIXES;
    }
    return mixes;
  }

  /** Whether it can hide points, as JWildfire's crops do. */
  public boolean hides() {
    boolean hides = false;
    for (Term term : terms) {
      hides |= term.variation.hides(term.values);
    }
    return hides && dialect.program.followsJwildfire();
  }

  /** Leaves the images of the batch's first so many (x, y, z) in its (u, v, h). */
  public void apply(Batch batch, int count) {
    affine.apply(batch.x, batch.y, batch.z, count);
    batch.begin(count, affine.xy, dialect.program);
    for (int i = 0; i < steps.length; i++) {
      Term term = steps[i];
      if (batch.hasDepth || term.variation.depth() != Depth.ONLY) {
        batch.release();
        if (term.stage == Stage.SUM) {
          addTerm(batch, i);
        } else {
          applyStage(batch, i);
        }
      }
    }
    if (!post.isIdentity) {
      post.apply(batch.u, batch.v, batch.h, count);
    }
  }

  private void applyStage(Batch batch, int step) {
    Term term = steps[step];
    if (term.stage.actsOnSum()) {
      batch.keepStart();
      batch.sumsToPoints();
    } else {
      batch.pointsToSums();
    }
    if (!term.adds) {
      batch.clear(batch.h);
      if (term.variation.depth() != Depth.ONLY) {
        batch.clearPlane();
      }
    }
    addTerm(batch, step);
    if (term.stage == Stage.PRE) {
      batch.sumsToPoints();
      batch.clearSums();
    } else if (term.stage == Stage.MIDWAY) {
      batch.restoreStart();
    }
  }

  private void addTerm(Batch batch, int step) {
    Term term = steps[step];
    term.variation.add(batch, term.weight, term.values);
    if (batch.hasDepth && carried[step] != 0) {
      batch.addTo(batch.h, carried[step], batch.z);
    }
  }
}
