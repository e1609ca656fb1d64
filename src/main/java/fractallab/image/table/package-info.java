/** Tables of numbers and selections as images: matrices, grids, profiles and points. */
package fractallab.image.table;
