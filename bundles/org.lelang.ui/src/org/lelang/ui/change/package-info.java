/**
 * Carries the services' edits into documents and files, keeping their encoding and one step of undo. It depends on
 * packages workspace and show, and on no editor.
 */
package org.lelang.ui.change;
