/**
 * Local rewriting of a closed circuit: each conjunction is built anew from the wires near it if that takes fewer gates.
 * Truth tables decide, so it needs no solver. It depends on closed circuits.
 */
package org.lelang.circuit.rewrite;
