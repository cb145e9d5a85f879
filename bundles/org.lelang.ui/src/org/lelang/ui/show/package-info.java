/**
 * What every view needs to put something before the user: colours and icons, opening a place, and a result worked out
 * in the background. It depends on the projects, and on no editor.
 */
package org.lelang.ui.show;
