/** The panel and the dialogs that edit what a diagram does not draw: declarations, and the bindings of a run. */
package org.lelang.ui.diagram.forms;
