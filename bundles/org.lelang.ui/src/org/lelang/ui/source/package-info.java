/**
 * What the editor and its views share: the workspace as the editor services see it, work in the background, changes to
 * files, and the look of each kind of symbol. It depends on the projects, and on no editor.
 */
package org.lelang.ui.source;
