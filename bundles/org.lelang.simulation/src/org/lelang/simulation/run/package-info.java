/**
 * A run of a model: stepping, the history and rewinding, breakpoints, replaying on a changed program, and saving as a
 * trace or as VCD. It depends on package model, and needs no display.
 */
package org.lelang.simulation.run;
