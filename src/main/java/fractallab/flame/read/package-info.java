/** Reads and writes the flame files of flam3, Apophysis, Fractorium and JWildfire. */
package fractallab.flame.read;
