/**
 * Keeps a drawing in step with the text editor's document, and writes gestures into that document. It does not depend
 * on GEF.
 */
package org.lelang.ui.diagram.document;
