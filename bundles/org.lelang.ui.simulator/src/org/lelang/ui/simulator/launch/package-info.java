/**
 * The launch configurations that start a simulation and that run tests, with their shortcuts and tabs. It depends on
 * package session.
 */
package org.lelang.ui.simulator.launch;
