/**
 * The commands of the text editor, with the rename wizard and the References view. It depends on the editor.
 */
package org.lelang.ui.commands;
