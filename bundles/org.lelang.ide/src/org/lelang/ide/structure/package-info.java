/**
 * The shape of a text as an editor shows it: colours, outline and folds. It depends on the index, and on the workspace
 * for the signals of callees.
 */
package org.lelang.ide.structure;
