package org.lelang.circuit.closed;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import org.lelang.circuit.netlist.Literal;

/**
 * Turns the assignments of a {@link Machine} into a hidden class, which the JVM compiles to machine code. The code has
 * no branch, so the class file (chapter 4 of the JVM specification) needs no stack maps.
 */
final class Bytecode {
    /** A cell's number is a 16-bit operand. Larger circuits would not fit in the processor's code cache anyway. */
    static final int MOST_CELLS = Short.MAX_VALUE;

    /** An assignment takes at most 20 bytes, and HotSpot never compiles a method of more than 8,000. */
    private static final int ASSIGNMENTS_PER_METHOD = 256;

    private static final String WORDS = WordCells.class.getName().replace('.', '/');
    private static final String PART = "([BL" + WORDS + ";)V";

    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final int PUBLIC = 0x1;
    private static final int STATIC = 0x8;

    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    private static final int ICONST_1 = 0x04;
    private static final int SIPUSH = 0x11;
    private static final int ALOAD_0 = 0x2A;
    private static final int ALOAD_1 = 0x2B;
    private static final int ALOAD_2 = 0x2C;
    private static final int BALOAD = 0x33;
    private static final int BASTORE = 0x54;
    private static final int IAND = 0x7E;
    private static final int IXOR = 0x82;
    private static final int RETURN = 0xB1;
    private static final int INVOKEVIRTUAL = 0xB6;
    private static final int INVOKESPECIAL = 0xB7;
    private static final int INVOKESTATIC = 0xB8;
    private static final int CHECKCAST = 0xC0;

    /** A piece of a class file, with a count of its entries. */
    private static final class Section extends DataOutputStream {
        private int entries;

        Section() {
            super(new ByteArrayOutputStream());
        }

        void instruction(int opcode, int operand) throws IOException {
            writeByte(opcode);
            writeShort(operand);
        }

        byte[] bytes() {
            return ((ByteArrayOutputStream) out).toByteArray();
        }
    }

    private final Section constants = new Section();
    private final Section methods = new Section();
    private int evaluate;
    private int select;

    private final Circuit circuit;

    private Bytecode(Circuit circuit) {
        this.circuit = circuit;
    }

    @SuppressWarnings("unchecked")
    static BiConsumer<byte[], WordCells> of(Circuit circuit, int[] assignments) {
        try {
            Class<?> defined = MethodHandles.lookup()
                    .defineHiddenClass(new Bytecode(circuit).classFile(assignments), true)
                    .lookupClass();
            return (BiConsumer<byte[], WordCells>) defined.getConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException("the circuit's class cannot be defined", failure);
        }
    }

    private byte[] classFile(int[] assignments) throws IOException {
        int self = type(Bytecode.class.getName().replace('.', '/') + "$Instant");
        int object = type("java/lang/Object");
        int consumer = type("java/util/function/BiConsumer");
        int bytes = type("[B");
        int words = type(WORDS);
        evaluate = reference(words, "evaluate", "(I)V");
        select = reference(words, "select", "(IIII)V");

        Section constructor = new Section();
        constructor.writeByte(ALOAD_0);
        constructor.instruction(INVOKESPECIAL, reference(object, "<init>", "()V"));
        method(PUBLIC, "<init>", "()V", constructor);

        Section accept = new Section();
        for (int from = 0; from < assignments.length; from += 3 * ASSIGNMENTS_PER_METHOD) {
            int to = Math.min(assignments.length, from + 3 * ASSIGNMENTS_PER_METHOD);
            method(STATIC, "part" + from, PART, code(assignments, from, to));
            accept.writeByte(ALOAD_1);
            accept.instruction(CHECKCAST, bytes);
            accept.writeByte(ALOAD_2);
            accept.instruction(CHECKCAST, words);
            accept.instruction(INVOKESTATIC, reference(self, "part" + from, PART));
        }
        method(PUBLIC, "accept", "(Ljava/lang/Object;Ljava/lang/Object;)V", accept);

        Section file = new Section();
        file.writeInt(MAGIC);
        file.writeInt(JAVA_17);
        file.writeShort(constants.entries + 1);
        file.write(constants.bytes());
        // Its flags, itself, its superclass, one interface, no field.
        for (int value : new int[] {PUBLIC, self, object, 1, consumer, 0, methods.entries}) {
            file.writeShort(value);
        }
        file.write(methods.bytes());
        file.writeShort(0);
        return file.bytes();
    }

    private Section code(int[] assignments, int from, int to) throws IOException {
        Section code = new Section();
        for (int i = from; i < to; i += 3) {
            if (assignments[i + 1] == Machine.WORD) {
                word(code, assignments[i]);
                continue;
            }
            code.writeByte(ALOAD_0);
            code.instruction(SIPUSH, assignments[i]);
            load(code, assignments[i + 1]);
            if (assignments[i + 2] != Literal.TRUE) {
                load(code, assignments[i + 2]);
                code.writeByte(IAND);
            }
            code.writeByte(BASTORE);
        }
        return code;
    }

    /** Most word gates are selections, so those get a call that the JVM can inline. */
    private void word(Section code, int wire) throws IOException {
        code.writeByte(ALOAD_1);
        code.instruction(SIPUSH, wire);
        if (circuit.wordGate(wire) instanceof WordGate.Select gate && !Literal.isNegated(gate.condition())) {
            for (int operand : gate.operands()) {
                code.instruction(SIPUSH, Literal.wire(operand));
            }
            code.instruction(INVOKEVIRTUAL, select);
        } else {
            code.instruction(INVOKEVIRTUAL, evaluate);
        }
    }

    private static void load(Section code, int literal) throws IOException {
        code.writeByte(ALOAD_0);
        code.instruction(SIPUSH, Literal.wire(literal));
        code.writeByte(BALOAD);
        if (Literal.isNegated(literal)) {
            code.writeByte(ICONST_1);
            code.writeByte(IXOR);
        }
    }

    private void method(int flags, String name, String descriptor, Section code) throws IOException {
        code.writeByte(RETURN);
        // One attribute, "Code": its length, the depth of the stack, the locals, the code, no handler, no attribute.
        for (int value : new int[] {flags, text(name), text(descriptor), 1, text("Code")}) {
            methods.writeShort(value);
        }
        methods.writeInt(code.size() + 12);
        methods.writeShort(5);
        methods.writeShort(3);
        methods.writeInt(code.size());
        methods.write(code.bytes());
        methods.writeInt(0);
        methods.entries++;
    }

    private int text(String text) throws IOException {
        constants.writeByte(UTF8);
        constants.writeUTF(text);
        return ++constants.entries;
    }

    private int type(String name) throws IOException {
        return constant(CLASS, text(name));
    }

    private int reference(int owner, String name, String descriptor) throws IOException {
        return constant(METHOD, owner, constant(NAME_AND_TYPE, text(name), text(descriptor)));
    }

    private int constant(int tag, int... parts) throws IOException {
        constants.writeByte(tag);
        for (int part : parts) {
            constants.writeShort(part);
        }
        return ++constants.entries;
    }
}
