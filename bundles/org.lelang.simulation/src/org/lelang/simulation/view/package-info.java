/**
 * What the simulator's views show, worked out without a display: the rows of signals, the highlights of an instant,
 * and the line of status. It depends on packages model and run.
 */
package org.lelang.simulation.view;
