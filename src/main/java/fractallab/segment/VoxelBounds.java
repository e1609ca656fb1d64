package fractallab.segment;

/** A bounding box of voxels as it is being found. An empty one has size 0 at the origin. */
public final class VoxelBounds {
  private final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] most = {-1, -1, -1};

  public void include(int... voxel) {
    for (int axis = 0; axis < 3; axis++) {
      least[axis] = Math.min(least[axis], voxel[axis]);
      most[axis] = Math.max(most[axis], voxel[axis]);
    }
  }

  public void include(VoxelBounds other) {
    if (other.size(0) > 0) {
      include(other.least);
      include(other.most);
    }
  }

  public int start(int axis) {
    return most[axis] < 0 ? 0 : least[axis];
  }

  public int size(int axis) {
    return most[axis] + 1 - start(axis);
  }
}
