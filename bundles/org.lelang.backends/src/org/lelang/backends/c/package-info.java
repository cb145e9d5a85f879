/**
 * The C target: the header that users rely on, the source behind it, and the driver. It depends on the plan of
 * evaluation and on what the targets share.
 */
package org.lelang.backends.c;
