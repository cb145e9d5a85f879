/**
 * Closed circuits in the formats of logic tools: BLIF is read, and AIGER written. It depends on closed circuits.
 */
package org.lelang.circuit.exchange;
