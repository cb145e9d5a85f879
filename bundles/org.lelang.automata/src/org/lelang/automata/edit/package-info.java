/**
 * Turns gestures on an automaton into the smallest edits of its text. A gesture changes a Draft, and committing that
 * gives the edits, checked by parsing their result. Nothing here knows of a window or of GEF.
 */
package org.lelang.automata.edit;
