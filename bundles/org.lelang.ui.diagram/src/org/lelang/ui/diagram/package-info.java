/**
 * The editor that shows a file as a diagram and as text, and its place in the workbench. It depends on the other
 * packages of this bundle.
 */
package org.lelang.ui.diagram;
