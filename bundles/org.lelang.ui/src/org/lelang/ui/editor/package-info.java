/** The text editor. It shows what the editor services compute, and holds no knowledge of the language. */
package org.lelang.ui.editor;
