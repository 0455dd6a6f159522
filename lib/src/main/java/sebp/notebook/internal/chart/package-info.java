/** Drawing charts, and encoding them as images. */
package sebp.notebook.internal.chart;
