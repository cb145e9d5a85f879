/**
 * The simulator's breakpoints as Eclipse's own, so that they are stored with the workspace and listed in the
 * Breakpoints view. It depends on package editors. The markers' types and attributes are a stored format.
 */
package org.lelang.ui.simulator.breakpoints;
