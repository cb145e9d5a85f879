/**
 * The BLIF target. It depends on what the targets share.
 */
package org.lelang.backends.blif;
