/**
 * A module compiled on its own: its interface, its two sorted parts, its registers, and the calls that linking will
 * join. It depends on the netlists.
 */
package org.lelang.circuit.module;
