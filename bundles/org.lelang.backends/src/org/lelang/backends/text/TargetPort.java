package org.lelang.backends.text;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.value.ValueType;

/**
 * A signal of the interface, or an array of them, as a target declares it.
 *
 * @param value the name that goes with {@code name} for the value; of no meaning without a type
 * @param size absent unless the target declares an array
 * @param first the number of its first signal, counting inputs first
 */
public record TargetPort(String name, String value, Optional<ValueType> type, OptionalInt size, int first) {
    /** What follows either name to give each of its signals: nothing, or an index. */
    Stream<String> indexes() {
        return size.isEmpty()
                ? Stream.of("")
                : IntStream.range(0, size.getAsInt()).mapToObj(i -> "[" + i + "]");
    }

    /** Its name, and that of its value if it has one. */
    public Stream<String> names() {
        return type.isEmpty() ? Stream.of(name) : Stream.of(name, value);
    }

    /** What a target makes of its status, and then of its value if it has one. */
    public <R> Stream<R> declare(BiFunction<String, ValueType, R> declaration) {
        return Stream.concat(
                Stream.of(declaration.apply(name, ValueType.BOOL)),
                type.map(known -> declaration.apply(value, known)).stream());
    }
}
