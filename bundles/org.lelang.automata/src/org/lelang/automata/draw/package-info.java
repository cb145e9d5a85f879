/**
 * Paints a scene through a Pen, of which there is one for SVG, one for PNG and one in the editor. It needs no display.
 */
package org.lelang.automata.draw;
