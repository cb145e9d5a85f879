/**
 * Where everything of a chart is drawn, in pixels: boxes, curves and captions. The editor, the SVG and the PNG all
 * draw one scene. A picture holds the scenes and the text of several modules. It depends on the chart and
 * the index of a text.
 */
package org.lelang.automata.scene;
