/**
 * The one bit-blaster: it turns the words of a closed circuit into gates, for the provers and the netlist targets. It
 * depends on closed circuits.
 */
package org.lelang.circuit.bits;
