/** Reads iterated function systems from libraries, tables and formulas, and writes them. */
package fractallab.ifs.read;
