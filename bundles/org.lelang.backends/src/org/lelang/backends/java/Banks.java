package org.lelang.backends.java;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.value.ValueType;

/**
 * Keeps registers and wires in arrays, one bank for each type, as a class holds few fields. Each array is short enough
 * for an index to need no constant of the class.
 */
final class Banks implements Storage {
    private static final int LENGTH = Short.MAX_VALUE;

    private static final class Bank {
        final String stem;
        final String type;
        int size;

        Bank(String stem, String type) {
            this.stem = stem;
            this.type = type;
        }

        String add() {
            return array(size / LENGTH) + "[" + size++ % LENGTH + "]";
        }

        String array(int number) {
            return number == 0 ? stem : stem + number;
        }

        IntStream arrays() {
            return IntStream.range(0, (size + LENGTH - 1) / LENGTH);
        }
    }

    private final TargetNames names;
    private final Map<String, Bank> registers = new LinkedHashMap<>();
    private final Map<String, Bank> nexts = new LinkedHashMap<>();
    private final Map<String, Bank> wires = new LinkedHashMap<>();
    private final Map<String, String> nextOfRegister = new HashMap<>();

    Banks(TargetNames names) {
        this.names = names;
    }

    @Override
    public String register(int register, ValueType type) {
        String place = bank(registers, "r", type).add();
        nextOfRegister.put(place, bank(nexts, "next", type).add());
        return place;
    }

    @Override
    public String wire(int literal, ValueType type) {
        return bank(wires, "w", type).add();
    }

    /** Where a register's next value waits for the end of the instant. */
    String next(String register) {
        return Objects.requireNonNull(nextOfRegister.get(register));
    }

    void declare(CodeLines out) {
        for (Map<String, Bank> banks : List.of(registers, nexts, wires)) {
            banks.values().forEach(bank -> bank.arrays()
                    .forEach(i -> out.add("private final " + bank.type + "[] " + bank.array(i) + " = new " + bank.type
                            + "[" + Math.min(LENGTH, bank.size - i * LENGTH) + "];")));
        }
    }

    /** Sets each register to its next value, or else to false or 0. */
    void fill(CodeLines out, String counter, boolean withNext) {
        registers.forEach((type, bank) -> bank.arrays().forEach(i -> {
            String next = Objects.requireNonNull(nexts.get(type)).array(i) + "[" + counter + "]";
            String zero = type.equals("boolean") ? "false" : "0";
            out.open("for (int %1$s = 0; %1$s < %2$s.length; %1$s++) {".formatted(counter, bank.array(i)));
            out.add(bank.array(i) + "[" + counter + "] = " + (withNext ? next : zero) + ";")
                    .close("}");
        }));
    }

    private Bank bank(Map<String, Bank> banks, String stem, ValueType values) {
        return banks.computeIfAbsent(
                JavaNumbers.type(values),
                type -> new Bank(names.fresh(values.isBool() ? stem : stem + "_" + type), type));
    }
}
