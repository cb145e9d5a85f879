package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Builds the word gates of a {@link CircuitBuilder}. It works out their types, shares equal ones, and leaves out what
 * constants and ranges decide. Everything is a literal, and a bool is a bit.
 */
public final class WordBuilder {
    private final CircuitBuilder bits;
    private final List<WordGate> gates = new ArrayList<>();
    private final Map<WordGate, Integer> literalOfGate = new HashMap<>();
    private final List<WordRegister> registers = new ArrayList<>();

    WordBuilder(CircuitBuilder bits) {
        this.bits = bits;
    }

    public ValueType type(int literal) {
        int index = bits.wordIndex(literal);
        return index < 0 ? ValueType.BOOL : gates.get(index).type();
    }

    /** Only the kind of the type counts. */
    public int constant(ValueType type, long value) {
        return type.isBool()
                ? Literal.negateIf(Literal.FALSE, value != 0)
                : add(new WordGate.Constant(type.only(value), value));
    }

    public int integer(long value) {
        return constant(ValueType.WIDEST, value);
    }

    /** The value given with an input that has one. */
    public int input(int input) {
        return add(
                new WordGate.Input(bits.declared().valued(input).orElseThrow().type(), input));
    }

    /** Adds a register for a number, at any time, and gives its literal. It keeps its value until {@link #setNext}. */
    public int addRegister(ValueType type, long initial, Optional<Instance> owner) {
        if (type.isBool() || !type.contains(initial)) {
            throw new IllegalArgumentException("no word register of " + type + " starts as " + initial);
        } else if (type.low() == type.high()) {
            return constant(type, initial);
        }
        int literal = add(new WordGate.Register(type, registers.size()));
        registers.add(new WordRegister(type, initial, literal, literal, owner));
        return literal;
    }

    /** The value is fitted to the register's type. */
    public void setNext(int registerLiteral, int value) {
        if (gates.get(bits.wordIndex(registerLiteral)) instanceof WordGate.Register read) {
            WordRegister old = registers.get(read.register());
            registers.set(
                    read.register(),
                    new WordRegister(old.type(), old.initial(), old.literal(), fit(value, old.type()), old.owner()));
        }
    }

    public int select(int condition, int then, int otherwise) {
        if (Literal.isNegated(condition)) {
            return select(Literal.not(condition), otherwise, then);
        }
        int first = branch(then, condition, true);
        int second = branch(otherwise, condition, false);
        if (condition == Literal.FALSE || first == second) {
            return second;
        }
        ValueType type = alike(first, second);
        return type.isBool()
                ? bits.or(bits.and(condition, first), bits.and(Literal.not(condition), second))
                : add(new WordGate.Select(type.hull(type(second)), condition, first, second));
    }

    public int apply(Operator operator, int operand) {
        return apply(operator, operand, operand);
    }

    /** Any operator on two numbers of one kind, and {@code MIN}, {@code MAX} and the comparisons on two bools. */
    public int apply(Operator operator, int left, int right) {
        return switch (operator) {
            case NOT_EQUAL -> Literal.not(apply(Operator.EQUAL, left, right));
            case GREATER -> apply(Operator.LESS, right, left);
            case LESS_OR_EQUAL -> Literal.not(apply(Operator.LESS, right, left));
            case GREATER_OR_EQUAL -> Literal.not(apply(Operator.LESS, left, right));
            default -> {
                int second = operator.arity() == 1 ? left : right;
                yield alike(left, second).isBool() ? onBits(operator, left, second) : onNumbers(operator, left, second);
            }
        };
    }

    /** The bit that says that an operation leaves 64 bits or the finite reals. */
    public int overflows(Operator operator, int left, int right) {
        int second = operator.arity() == 1 ? left : right;
        ValueType type = alike(left, second);
        OptionalLong a = valueOf(left);
        OptionalLong b = valueOf(second);
        if (a.isPresent() && b.isPresent()) {
            return Literal.negateIf(
                    Literal.FALSE, Arithmetic.overflows(operator, type.isReal(), a.getAsLong(), b.getAsLong()));
        }
        return Ranges.mayOverflow(operator, type, type(second))
                ? add(new WordGate.Overflows(operator, left, second))
                : Literal.FALSE;
    }

    public int isZero(int number) {
        return apply(Operator.EQUAL, number, constant(type(number), 0));
    }

    /** The nearest value of a type of the same kind. */
    public int fit(int value, ValueType type) {
        if (type.contains(type(value))) {
            return value;
        }
        return apply(Operator.MIN, apply(Operator.MAX, value, integer(type.low())), integer(type.high()));
    }

    /** The bit that says that {@link #fit} changes the value. */
    public int outside(int value, ValueType type) {
        if (type.contains(type(value))) {
            return Literal.FALSE;
        }
        return bits.or(
                apply(Operator.LESS, value, integer(type.low())), apply(Operator.LESS, integer(type.high()), value));
    }

    /** The value of a number that is a constant. */
    public OptionalLong valueOf(int literal) {
        int index = bits.wordIndex(literal);
        return index >= 0 && gates.get(index) instanceof WordGate.Constant constant
                ? OptionalLong.of(constant.value())
                : OptionalLong.empty();
    }

    /** Copies a word gate of another circuit, given its operands here. A register is added anew, with no next value. */
    public int copy(Circuit circuit, WordGate original, int[] literalOfWire) {
        return original.accept(new WordGate.Visitor<Integer>() {
            @Override
            public Integer constant(WordGate.Constant gate) {
                return add(gate);
            }

            @Override
            public Integer input(WordGate.Input gate) {
                return add(gate);
            }

            @Override
            public Integer register(WordGate.Register gate) {
                WordRegister register = circuit.wordRegisters().get(gate.register());
                return addRegister(register.type(), register.initial(), register.owner());
            }

            @Override
            public Integer select(WordGate.Select gate) {
                return WordBuilder.this.select(here(gate.condition()), here(gate.then()), here(gate.otherwise()));
            }

            @Override
            public Integer apply(WordGate.Apply gate) {
                return WordBuilder.this.apply(gate.operator(), here(gate.left()), here(gate.right()));
            }

            @Override
            public Integer overflows(WordGate.Overflows gate) {
                return WordBuilder.this.overflows(gate.operator(), here(gate.left()), here(gate.right()));
            }

            private int here(int literal) {
                return Literal.map(literal, literalOfWire);
            }
        });
    }

    List<WordGate> gates() {
        return List.copyOf(gates);
    }

    List<WordRegister> registers() {
        return List.copyOf(registers);
    }

    private int onBits(Operator operator, int left, int right) {
        return switch (operator) {
            case MIN -> bits.and(left, right);
            case MAX -> bits.or(left, right);
            case EQUAL -> Literal.not(bits.xor(left, right));
            case LESS -> bits.and(Literal.not(left), right);
            default -> throw new IllegalArgumentException(operator + " takes no bool");
        };
    }

    private int onNumbers(Operator operator, int left, int right) {
        ValueType type = Ranges.result(operator, type(left), type(right));
        OptionalLong a = valueOf(left);
        OptionalLong b = valueOf(right);
        if (a.isPresent() && b.isPresent()) {
            return constant(type, Arithmetic.apply(operator, type(left).isReal(), a.getAsLong(), b.getAsLong()));
        } else if (type.low() == type.high()) {
            return constant(type, type.low());
        }
        return WordRules.simpler(operator, left, type(left), right, type(right))
                .orElseGet(() -> add(new WordGate.Apply(type, operator, left, right)));
    }

    /** A value as it is once the condition is known. */
    private int branch(int value, int condition, boolean holds) {
        int index = bits.wordIndex(value);
        if (index >= 0 && gates.get(index) instanceof WordGate.Select inner && inner.condition() == condition) {
            return holds ? inner.then() : inner.otherwise();
        }
        return value;
    }

    private ValueType alike(int left, int right) {
        if (type(left).kind() != type(right).kind()) {
            throw new IllegalArgumentException(type(left) + " meets " + type(right));
        }
        return type(left);
    }

    private int add(WordGate gate) {
        return literalOfGate.computeIfAbsent(gate, fresh -> {
            gates.add(fresh);
            return bits.addWordGate(gates.size() - 1);
        });
    }
}
