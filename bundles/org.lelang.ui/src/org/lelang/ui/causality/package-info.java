/**
 * The Causality view. It paints the drawings that the editor services compute, and depends on the editor.
 */
package org.lelang.ui.causality;
