/**
 * What code that is to be held against its source needs: where each wire came from, the source's names, and comments
 * that quote it. It depends on linked programs and on equations, and on no target.
 */
package org.lelang.backends.traceable;
