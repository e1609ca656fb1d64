/**
 * The variations of flames, with the array arithmetic that they run on and the dialects in which
 * programs differ.
 */
package fractallab.flame.variation;
