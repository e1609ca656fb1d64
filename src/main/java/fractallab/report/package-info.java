/**
 * Rows, charts, pictures and sentences, made from the values that package {@code analysis} gives.
 * Nothing reads them back.
 */
package fractallab.report;
