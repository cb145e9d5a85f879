/**
 * Types, operators and faults, and the one arithmetic that constant folding, the interpreter and the machine share. A
 * value is a {@code long} that its {@link org.lelang.circuit.value.ValueType} gives a meaning. It depends on places.
 */
package org.lelang.circuit.value;
