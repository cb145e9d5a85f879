/**
 * Edits of texts, and the small rewritings of a header or a list that several services share. It depends on the index.
 */
package org.lelang.ide.change;
