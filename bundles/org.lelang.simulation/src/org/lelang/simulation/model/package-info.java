/**
 * A program made ready to be watched: its circuit, its signals by module instance, and the places of its source with
 * the wires that say what happens there. It depends on the compiler, and holds no state of a run.
 */
package org.lelang.simulation.model;
