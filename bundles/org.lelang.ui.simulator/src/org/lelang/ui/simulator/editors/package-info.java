/**
 * Shows the workbench's highlights in LE text editors, wherever those are embedded, and brings places of the source
 * into view. It depends on no other package of this bundle.
 */
package org.lelang.ui.simulator.editors;
