/**
 * Shows the workbench's highlights in LE text editors, wherever those are embedded. It depends on no other package of
 * this bundle.
 */
package org.lelang.ui.simulator.editors;
