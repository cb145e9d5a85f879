package org.lelang.tests.backends;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.text.BitVector;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/** Runs a {@link Bench} on the generated classes. Statuses go through the step on arrays, and values through fields. */
record JavaBench(Bench bench, CodeStyle style) {
    void check() throws IOException, ReflectiveOperationException {
        List<Bench.Slot> slots = bench.prepare(Target.JAVA, style);
        JavaTargetTest.javac(bench.folder());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {bench.folder().toUri().toURL()}, null)) {
            for (Bench.Slot slot : slots) {
                replay(slot, loader.loadClass(slot.module()));
            }
        }
    }

    private static void replay(Bench.Slot slot, Class<?> type) throws ReflectiveOperationException {
        Object program = type.getConstructor().newInstance();
        Method step = type.getMethod("step", boolean[].class, boolean[].class);
        ModuleInterface signals = slot.specimen().circuit().signals();
        boolean[] inputs = new boolean[signals.inputs().size()];
        boolean[] outputs = new boolean[signals.outputs().size()];
        for (int cycle = 0; cycle < Specimen.CYCLES; cycle++) {
            String stimulus = slot.specimen().stimuli().get(cycle);
            StringBuilder answer = new StringBuilder();
            for (Bench.Field field : slot.fields()) {
                if (field.isInput()) {
                    String digits = stimulus.substring(field.at() - slot.reset(), field.last() - slot.reset() + 1);
                    if (field.isValue()) {
                        give(program, signals.signal(field.signal()), value(digits, field.type()));
                    } else {
                        inputs[field.signal()] = digits.equals("1");
                    }
                }
            }
            step.invoke(program, inputs, outputs);
            for (Bench.Field field : slot.fields()) {
                if (!field.isInput()) {
                    Object value = field.isValue()
                            ? take(program, signals.signal(field.signal()))
                            : outputs[field.signal() - inputs.length];
                    answer.append(BitVector.of(field.type()).digits(bits(value)));
                }
            }
            slot.specimen()
                    .check(
                            cycle,
                            answer.append(type.getMethod("faults").invoke(program))
                                    .toString(),
                            true);
            if (stimulus.startsWith("1")) {
                type.getMethod("reset").invoke(program);
            }
        }
    }

    private static Object value(String digits, ValueType type) {
        int spare = type.isSigned() ? Long.SIZE - type.bits() : 0;
        long bits = Long.parseUnsignedLong(digits, 2) << spare >> spare;
        return switch (type.kind()) {
            case BOOL -> bits != 0;
            case REAL -> Double.longBitsToDouble(bits);
            case INTEGER -> ValueType.INT.contains(type) ? (Object) (int) bits : (Object) bits;
        };
    }

    private static long bits(Object value) {
        if (value instanceof Double real) {
            return Double.doubleToRawLongBits(real);
        }
        return value instanceof Number number ? number.longValue() : Arithmetic.ofBool(value.equals(true));
    }

    private static void give(Object program, String signal, Object value) throws ReflectiveOperationException {
        String[] parts = signal.split("[\\[\\]]", -1);
        if (parts.length == 1) {
            program.getClass().getField(parts[0] + "_value").set(program, value);
        } else {
            Array.set(take(program, parts[0]), Integer.parseInt(parts[1]), value);
        }
    }

    private static Object take(Object program, String signal) throws ReflectiveOperationException {
        String[] parts = signal.split("[\\[\\]]", -1);
        Object field = program.getClass().getField(parts[0] + "_value").get(program);
        return parts.length == 1 ? field : Array.get(field, Integer.parseInt(parts[1]));
    }
}
