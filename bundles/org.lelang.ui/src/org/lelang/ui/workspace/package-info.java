/**
 * Eclipse's files and open documents as the editor services see them. It depends on the projects, and on no editor.
 */
package org.lelang.ui.workspace;
