/**
 * Tells whatever stores a name or a path, such as a launch or a breakpoint, that it has changed. It depends on the
 * projects, and on no editor.
 */
package org.lelang.ui.follow;
