/**
 * The Verilog target. It depends on what the targets share.
 */
package org.lelang.backends.verilog;
