/**
 * What the Causality view shows: a cycle, or a module's signals by date, as a graph laid out by ELK. It depends on the
 * compiler's results, and on no UI.
 */
package org.lelang.ide.causality;
