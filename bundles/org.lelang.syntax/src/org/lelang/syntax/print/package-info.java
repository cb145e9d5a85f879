/**
 * The one printer of new LE text, for the quick fixes, the diagram, the formatter and minimal automata. It depends on
 * package tree, and reads no text.
 */
package org.lelang.syntax.print;
