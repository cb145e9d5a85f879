/**
 * The ways into the simulator from the rest of the workbench: counterexamples, and start-up. It may depend on any
 * package of this bundle.
 */
package org.lelang.ui.simulator;
