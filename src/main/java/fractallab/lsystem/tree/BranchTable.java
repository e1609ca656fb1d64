package fractallab.lsystem.tree;

import fractallab.core.Limits;
import fractallab.core.Row;
import fractallab.core.Table;
import java.util.ArrayList;
import java.util.List;

/** The branches of a tree. Each runs from a root or a branch point to the next one, or to a tip. */
public final class BranchTable {
  private static final int BYTES_PER_ROW = 900;

  private static final class Branch {
    int parent;
    int order = 1;
    double length;
    double radiusTimesLength;
    double lastRadius;

    /** The highest Strahler order among its children, and how many have it. */
    int highest;

    int equals;

    int strahler() {
      return equals == 1 ? highest : highest + 1;
    }

    void noteChild(int strahler) {
      equals = strahler > highest ? 1 : strahler == highest ? equals + 1 : equals;
      highest = Math.max(highest, strahler);
    }
  }

  private BranchTable() {}

  /** A row for each branch, after that of its parent. */
  public static Table of(Tubes tubes) {
    List<Branch> branches = find(tubes);
    Limits.requireMemory(
        (double) BYTES_PER_ROW * branches.size(), "A table of " + branches.size() + " branches");
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      if (branch.parent > 0) {
        branches.get(branch.parent - 1).noteChild(branch.strahler());
      }
    }
    Table table = new Table("Branches");
    for (Branch branch : branches) {
      table.add(
          new Row()
              .put("Branch", table.rows().size() + 1)
              .put("Parent", branch.parent)
              .put("Order", branch.order)
              .put("Strahler", branch.strahler())
              .put("Length", branch.length)
              .put(
                  "Radius",
                  branch.length > 0
                      ? branch.radiusTimesLength / branch.length
                      : branch.lastRadius));
    }
    return table;
  }

  private static List<Branch> find(Tubes tubes) {
    Tree tree = tubes.tree;
    int[] children = tree.children();
    // The number of the branch that each point is on, from 1; 0 for a root.
    int[] numbers = new int[tree.points()];
    List<Branch> branches = new ArrayList<>();
    for (int point = 0; point < numbers.length; point++) {
      int parent = tree.parent(point);
      if (parent != Tree.ROOT) {
        numbers[point] = numbers[parent];
        if (numbers[parent] == 0 || children[parent] > 1) {
          Branch branch = new Branch();
          branch.parent = numbers[parent];
          branch.order += branch.parent > 0 ? branches.get(branch.parent - 1).order : 0;
          branches.add(branch);
          numbers[point] = branches.size();
        }
        Branch branch = branches.get(numbers[point] - 1);
        branch.length += tree.length(point);
        branch.radiusTimesLength += tubes.radius(point) * tree.length(point);
        branch.lastRadius = tubes.radius(point);
      }
    }
    return branches;
  }
}
