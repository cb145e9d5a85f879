/**
 * Writes a run as a trace or as VCD. It depends on packages model and run.
 */
package org.lelang.simulation.export;
