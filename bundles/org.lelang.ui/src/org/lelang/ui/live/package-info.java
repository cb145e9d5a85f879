/**
 * What a simulation or a test run has to show in the sources, for the editors to draw. It depends on no editor, and on
 * no simulator.
 */
package org.lelang.ui.live;
