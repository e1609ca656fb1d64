/** Reads L-systems as people type them, and Fractint's libraries. */
package fractallab.lsystem.read;
