/**
 * The simulation that the workbench shows: playing it in time, following edits, and publishing its highlights. It
 * depends on packages editors and breakpoints, and is used on the UI thread unless a member says otherwise.
 */
package org.lelang.ui.simulator.session;
