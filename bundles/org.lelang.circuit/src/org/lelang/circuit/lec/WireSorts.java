package org.lelang.circuit.lec;

import java.util.stream.IntStream;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Tells whether the wires of a netlist that was read are statuses, values and emissions where they must be. Ranges need
 * no check, since finalization works them out again.
 */
record WireSorts(Netlist netlist) {
    boolean allFit() {
        return !netlist.hasWords() || IntStream.range(0, netlist.size()).allMatch(this::fits);
    }

    boolean isStatus(int literal) {
        int wire = Literal.wire(literal);
        return !netlist.isWord(wire) || netlist.word(wire).kind() == WordWire.Kind.TEST;
    }

    /** Whether it is a value of the kind of this type. */
    boolean isValue(int literal, ValueType type) {
        return isWord(literal, type) && netlist.word(Literal.wire(literal)).isValue();
    }

    boolean is(int wire, WordWire.Kind kind, ValueType type) {
        return isWord(Literal.of(wire), type) && netlist.word(wire).kind() == kind;
    }

    private boolean isEmissions(int literal, ValueType type) {
        return isWord(literal, type) && netlist.word(Literal.wire(literal)).isEmissions();
    }

    private boolean isWord(int literal, ValueType type) {
        int wire = Literal.wire(literal);
        return !Literal.isNegated(literal)
                && netlist.isWord(wire)
                && netlist.word(wire).type().kind() == type.kind();
    }

    private boolean fits(int wire) {
        int[] operands = IntStream.range(0, netlist.operandCount(wire))
                .map(i -> netlist.operand(wire, i))
                .toArray();
        if (!netlist.isWord(wire)) {
            return IntStream.of(operands).allMatch(this::isStatus);
        }
        WordWire word = netlist.word(wire);
        ValueType type = word.type();
        int count = operands.length;
        return switch (word.kind()) {
            case CONSTANT -> count == 0;
            case COPY -> count == 0 || count == 1 && isValue(operands[0], type);
            case APPLY -> count == word.operator().arity() && applies(word, operands[0], operands[count - 1]);
            case FIT -> count == 1 && isValue(operands[0], type);
            case CHOICE ->
                count % 2 == 1
                        && IntStream.range(0, count)
                                .allMatch(i -> i % 2 == 0 ? isValue(operands[i], type) : isStatus(operands[i]));
            case TEST -> count == 1 && type.isBool() && isValue(operands[0], type);
            case EMISSION -> count == 2 && isStatus(operands[0]) && isValue(operands[1], type);
            case BAG -> IntStream.of(operands).allMatch(operand -> isEmissions(operand, type));
            case JOIN ->
                count == 3
                        && word.combine().suits(type)
                        && isStatus(operands[0])
                        && isEmissions(operands[1], type)
                        && isValue(operands[2], type);
        };
    }

    private boolean applies(WordWire word, int left, int right) {
        ValueType taken =
                isValue(left, ValueType.REAL) && word.operator() != Operator.MODULO ? ValueType.REAL : ValueType.INT;
        return isValue(left, taken)
                && isValue(right, taken)
                && Ranges.result(word.operator(), taken, taken).kind()
                        == word.type().kind();
    }
}
