package org.lelang.circuit.closed;

import java.util.Optional;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.value.ValueType;

/**
 * A register that holds an integer or a real: a variable, a count, or the last value of a signal.
 *
 * @param literal that of the {@link WordGate.Register} that reads it
 * @param next the literal of what it holds in the next instant, whose type lies within its own
 * @param owner the instance that it came from, if one did
 */
public record WordRegister(ValueType type, long initial, int literal, int next, Optional<Instance> owner) {}
