/**
 * Joins compiled modules into one system of ξ equations, or just their dependency summaries, and explains its cycles.
 * It depends on the compiled modules.
 */
package org.lelang.circuit.link;
