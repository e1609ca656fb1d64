/** A turtle's lines as a tree of tubes: its branches, its volume, its voxels and its files. */
package fractallab.lsystem.tree;
