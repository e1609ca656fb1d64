/**
 * The machinery of any command: its settings, the plan of what it draws, its outcome, and the host
 * in which it runs.
 */
package fractallab.run;
