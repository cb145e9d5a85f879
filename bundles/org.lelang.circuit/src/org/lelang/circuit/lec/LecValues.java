package org.lelang.circuit.lec;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/** How LEC spells types, values and the constants of enums. */
final class LecValues {
    private LecValues() {}

    static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A real is hexadecimal, since Java's decimal digits differ between its versions. */
    static String spell(ValueType type, long value) {
        return type.isReal() ? Double.toHexString(Arithmetic.real(value)) : Long.toString(value);
    }

    static <E extends Enum<E>> E constant(LecLines in, E[] all) {
        String word = in.word();
        Optional<E> found = Stream.of(all)
                .filter(each -> each.name().equalsIgnoreCase(word))
                .findFirst();
        return found.orElseThrow(() -> in.fault("a word is unknown"));
    }

    static ValueType type(LecLines in) {
        String word = in.word();
        int dots = word.indexOf("..");
        try {
            return switch (word) {
                case "bool" -> ValueType.BOOL;
                case "int" -> ValueType.INT;
                case "real" -> ValueType.REAL;
                default -> ValueType.range(Long.parseLong(word, 0, dots, 10), Long.parseLong(word.substring(dots + 2)));
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAType) {
            throw in.fault("a type was expected");
        }
    }

    static long value(LecLines in, ValueType type) {
        String word = in.word();
        try {
            long value = type.isReal() ? Arithmetic.ofReal(Double.parseDouble(word)) : Long.parseLong(word);
            in.require(type.contains(value), "a value does not fit its type");
            return value;
        } catch (NumberFormatException notANumber) {
            throw in.fault("a value was expected");
        }
    }
}
