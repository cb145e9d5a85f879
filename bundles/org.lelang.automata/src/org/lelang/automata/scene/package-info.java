/**
 * Where everything of a chart is drawn, in pixels: boxes, curves and captions. The editor, the SVG and the PNG all
 * draw one scene. It depends on the chart alone.
 */
package org.lelang.automata.scene;
