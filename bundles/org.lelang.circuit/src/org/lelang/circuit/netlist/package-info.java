/**
 * The ξ algebra, and systems of ξ equations stored as arrays, with their partial order of dates. It depends on base
 * alone.
 */
package org.lelang.circuit.netlist;
