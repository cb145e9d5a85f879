/**
 * Ties Sirius's sessions and editors to the other packages. Whatever it asks of Sirius or GMF goes through
 * {@link org.lelang.ui.diagram.sirius.editor.Foreign}.
 */
package org.lelang.ui.diagram.sirius.editor;
