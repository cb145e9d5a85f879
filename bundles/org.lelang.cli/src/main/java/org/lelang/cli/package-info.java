/**
 * The command line: one class a command, each a thin front on the other bundles. Nothing depends on it.
 */
package org.lelang.cli;
