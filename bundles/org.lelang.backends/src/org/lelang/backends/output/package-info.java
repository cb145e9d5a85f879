/**
 * What a back end is given, and the files that it gives. It depends on closed circuits, and on no target.
 */
package org.lelang.backends.output;
