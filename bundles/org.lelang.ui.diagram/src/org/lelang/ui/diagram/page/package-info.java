/**
 * The diagram's page: the palette, the tool bar, the message line, the menu and the keys around the canvas, and the
 * fields in which labels and properties are typed.
 */
package org.lelang.ui.diagram.page;
