/**
 * Verify, Compare and Show Automaton in the workbench: their dialogs, their jobs and the view of their results. It
 * depends on the verifier, and on the simulator to show counterexamples.
 */
package org.lelang.ui.verify;
