/**
 * LEC, the text format of compiled modules; docs/lec.md defines it. It depends on the compiled modules.
 */
package org.lelang.circuit.lec;
