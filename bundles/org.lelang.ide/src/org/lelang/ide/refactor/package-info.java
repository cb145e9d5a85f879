/**
 * Rename and the quick fixes. They compute changes and apply none. It depends on the workspace and on navigation.
 */
package org.lelang.ide.refactor;
