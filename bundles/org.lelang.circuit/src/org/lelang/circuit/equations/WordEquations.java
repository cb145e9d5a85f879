package org.lelang.circuit.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Edges;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** The words of a program, folded into expressions. One gets a name if it is long, or is read more than once. */
final class WordEquations {
    private static final int LONGEST = 60;
    /** The most variables that an operand's def or a condition may have, so that what joins them stays small. */
    private static final int MOST_VARIABLES = 2;

    private final Program program;
    private final Netlist netlist;
    private final Edges readers;
    private final Unknowns unknowns;
    private final Rails[] statuses;
    private final Term[] terms;

    /** Reads the statuses as they are filled in. */
    WordEquations(Program program, Unknowns unknowns, Rails[] statuses) {
        this.program = program;
        this.unknowns = unknowns;
        this.statuses = statuses;
        netlist = program.netlist();
        readers = netlist.readers();
        terms = new Term[netlist.hasWords() ? netlist.size() : 0];
    }

    void give(int wire, Term term) {
        terms[wire] = term;
    }

    Term at(int wire) {
        return terms[wire];
    }

    /** A test of data is a variable of its own. */
    Rails test(int wire) {
        Term tested = operand(wire, 0);
        Unknown test = unknowns.wire("$t");
        test.define(tested);
        return test.read(tested.def().isTrue());
    }

    /** Takes a wire that gives a value, and whose operands have been evaluated. */
    Term evaluate(int wire) {
        WordWire word = netlist.word(wire);
        return switch (word.kind()) {
            case CONSTANT -> Term.constant(word.type().format(word.constant()));
            case COPY ->
                netlist.operandCount(wire) == 0
                        ? Term.constant(word.type().format(word.type().defaultValue()))
                        : operand(wire, 0);
            case APPLY -> apply(word.operator(), operand(wire, 0), operand(wire, netlist.operandCount(wire) - 1));
            case FIT -> fit(operand(wire, 0), word.type());
            case CHOICE -> choose(wire);
            case JOIN -> join(wire, word);
            case TEST, EMISSION, BAG -> throw new IllegalArgumentException(word.kind() + " gives no value");
        };
    }

    private static Term apply(Operator operator, Term left, Term right) {
        String name = operator.spelling();
        boolean isFunction = operator != Operator.MODULO && Character.isLetter(name.charAt(0));
        String text;
        if (operator.arity() == 1) {
            text = isFunction ? name + "(" + left.text() + ")" : name + left.bracketed();
        } else {
            text = isFunction
                    ? name + "(" + left.text() + ", " + right.text() + ")"
                    : left.bracketed() + " " + name + " " + right.bracketed();
        }
        return Term.of(text, isFunction, left.def().and(right.def()), left, right);
    }

    private static Term fit(Term value, ValueType type) {
        return Term.of("fit(" + value.text() + ", " + type + ")", true, value.def(), value);
    }

    private Term choose(int wire) {
        Term chosen = operand(wire, 0);
        for (int i = 1; i < netlist.operandCount(wire); i += 2) {
            chosen = choose(condition(wire, i), operand(wire, i + 1), chosen);
        }
        return chosen;
    }

    private Term choose(Rails when, Term then, Term fallback) {
        if (when.one().isTrue() || when.zero().isTrue()) {
            return when.one().isTrue() ? then : fallback;
        }
        Term test = term(when);
        Term otherwise = narrow(fallback, false);
        Formula def = when.one().and(then.def()).or(when.zero().and(otherwise.def()));
        if (then.text().equals(otherwise.text())) {
            return Term.of(then.text(), then.isAtom(), def, then);
        }
        return then.text().equals("true") && otherwise.text().equals("false")
                ? Term.of(test.text(), test.isAtom(), def, test)
                : Term.of(
                        "if " + test.text() + " then " + then.bracketed() + " else " + otherwise.text(),
                        false,
                        def,
                        test,
                        then,
                        otherwise);
    }

    /** As in {@code max(1 if a, 2 if b)}, of those that run. One alone needs no joining. */
    private Term join(int wire, WordWire word) {
        List<Term> each = new ArrayList<>();
        Term only = operand(wire, 2);
        Term all = Term.constant("");
        for (int emission : netlist.emissionsIn(netlist.operands().target(wire, 1))) {
            Rails runs = condition(emission, 0);
            if (!runs.zero().isTrue()) {
                Term value = operand(emission, 1);
                Formula def = runs.zero().or(runs.one().and(value.def()));
                only = Term.of(value.text(), value.isAtom(), def, value);
                each.add(Term.of(value.bracketed() + " if " + term(runs).text(), false, def, value, term(runs)));
                all = known(all, def);
            }
        }
        if (each.size() > 1) {
            String joined = (word.combine() == Combine.NONE
                            ? "max"
                            : word.combine().name().toLowerCase(Locale.ROOT))
                    + each.stream().map(Term::text).collect(Collectors.joining(", ", "(", ")"));
            only = Term.of(joined, true, all.def(), each.toArray(Term[]::new));
            only = word.combine() == Combine.SUM ? fit(only, word.type()) : only;
        }
        return choose(
                condition(wire, 0),
                only.def().variables().count() > MOST_VARIABLES ? name(only) : only,
                operand(wire, 2));
    }

    /** Adds one more thing that must be known. */
    private Term known(Term soFar, Formula def) {
        Formula both = soFar.def().and(def);
        if (both.variables().count() > MOST_VARIABLES) {
            Unknown wire = unknowns.wire("$w");
            wire.define(new Rails(both, Formula.FALSE));
            both = wire.read(false).def();
        }
        return Term.of("", true, both);
    }

    private Term term(Rails condition) {
        Set<Integer> reads = new HashSet<>();
        condition.one().variables().forEach(variable -> reads.add(Unknown.indexOf(variable)));
        String text = unknowns.print(condition.one());
        return new Term(text, !text.contains(" "), condition.def(), reads);
    }

    private Rails condition(int wire, int index) {
        int literal = netlist.operand(wire, index);
        Rails status = statuses[Literal.wire(literal)];
        if (status.variables().count() > MOST_VARIABLES) {
            Unknown named = unknowns.wire("$w");
            named.define(status);
            status = named.read(status.def().isTrue());
            statuses[Literal.wire(literal)] = status;
        }
        return status.negateIf(Literal.isNegated(literal));
    }

    private Term operand(int wire, int index) {
        int operand = netlist.operands().target(wire, index);
        terms[operand] = narrow(
                terms[operand],
                readers.count(operand) > 1 && terms[operand].text().contains(" "));
        return terms[operand];
    }

    private Term narrow(Term term, boolean shared) {
        return shared
                        || term.text().length() > LONGEST
                        || term.def().variables().count() > MOST_VARIABLES
                ? name(term)
                : term;
    }

    private Term name(Term term) {
        Unknown named = unknowns.wire("$w");
        named.define(term);
        return named.readWord(term.def().isTrue());
    }

    /** A variable's is {@code $$n}, which no other register can be called. */
    String nameOf(CompiledModule.Store store) {
        return program.placementOf(store.wire())
                .map(placement -> placement.origin(store.wire()))
                .map(origin -> origin.kind() == Origin.Kind.VARIABLE
                        ? "$$" + origin.name()
                        : origin.name().equals("local") ? "$pre" : "$count")
                .orElseGet(() -> "$pre_" + program.signalAt(store.next()).orElseThrow());
    }
}
