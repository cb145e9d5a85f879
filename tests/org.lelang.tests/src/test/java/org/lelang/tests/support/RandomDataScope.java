package org.lelang.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The names that a piece of a random program with data can use, and random expressions over them. */
record RandomDataScope(Random random, List<Name> names) {
    /** The few types that programs use, so that signals can often be bound. */
    enum Sort {
        PURE("", ""),
        SMALL("0..9", "3", "+", "min", "max"),
        SIGNED("-20..20", "-7", "+", "min", "max"),
        WIDE("-0x20000000000000..0x20000000000000", "0x20000000000000", "+", "max"),
        BOOL("bool", "true", "and", "or"),
        REAL("real", "0.5", "min", "max");

        final String type;
        final String initial;
        final List<String> combines;

        Sort(String type, String initial, String... combines) {
            this.type = type;
            this.initial = initial;
            this.combines = List.of(combines);
        }

        boolean isInteger() {
            return this == SMALL || this == SIGNED || this == WIDE;
        }
    }

    enum Role {
        INPUT,
        EMITTED,
        VARIABLE,
        /** A variable that this branch of a parallel may only read. */
        SHARED,
        PARAM
    }

    record Name(String text, Role role, Sort sort) {
        boolean isSignal() {
            return role == Role.INPUT || role == Role.EMITTED;
        }
    }

    RandomDataScope with(Name name) {
        List<Name> more = new ArrayList<>(names);
        more.add(name);
        return new RandomDataScope(random, more);
    }

    RandomDataScope only(Predicate<Name> kept) {
        return new RandomDataScope(random, names.stream().filter(kept).toList());
    }

    boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Name any(Predicate<Name> wanted) {
        return any(names.stream().filter(wanted).toList());
    }

    String test(int depth) {
        return switch (random.nextInt(depth > 0 ? 12 : 6)) {
            case 0, 1, 2 -> any(name -> name.role() == Role.INPUT).text();
            case 3 -> oneIn(2) ? any(Name::isSignal).text() : oneIn(4) ? "true" : "tick";
            case 4 -> "pre(" + any(Name::isSignal).text() + ")";
            case 5 -> read(sort -> sort == Sort.BOOL);
            case 6 -> "(not " + test(depth - 1) + ")";
            case 7, 8 -> binary(() -> test(depth - 1), "and", "or", "&", "|", "=", "<>");
            default ->
                binary(
                        () -> oneIn(6) ? real(depth - 1) : integer(depth - 1),
                        "<",
                        "<=",
                        "=",
                        "<>",
                        ">",
                        ">=",
                        "==",
                        "!=");
        };
    }

    String integer(int depth) {
        return switch (random.nextInt(depth > 0 ? 9 : 3)) {
            case 0, 1, 2 -> read(Sort::isInteger);
            case 3, 4 ->
                "(" + integer(depth - 1) + any(List.of(" + ", " - ", " * ", " / ", " mod ")) + (1 + random.nextInt(3))
                        + ")";
            case 5, 6 -> binary(() -> integer(depth - 1), "+", "-", "*", "/", "mod");
            case 7 -> any(List.of("min(", "max(")) + integer(depth - 1) + ", " + integer(depth - 1) + ")";
            default ->
                oneIn(3) ? "round(" + real(depth - 1) + ")" : any(List.of("abs(", "(-")) + integer(depth - 1) + ")";
        };
    }

    String real(int depth) {
        return switch (random.nextInt(depth > 0 ? 5 : 2)) {
            case 0, 1 -> read(sort -> sort == Sort.REAL);
            case 2 -> "(" + integer(depth - 1) + any(List.of(" * 0.25)", " / 3.0)", " * 1.0e300)"));
            case 3 -> any(List.of("min(", "max(")) + real(depth - 1) + ", abs(" + real(depth - 1) + "))";
            default -> binary(() -> real(depth - 1), "+", "-", "*", "/");
        };
    }

    String value(Sort sort) {
        if (oneIn(5)) {
            String[] ends = sort.type.split("\\.\\.", -1);
            return oneIn(2) || !sort.isInteger()
                    ? sort.initial
                    : oneIn(2) ? any(List.of(ends)) : Integer.toString(random.nextInt(10));
        }
        return sort == Sort.BOOL ? test(2) : sort == Sort.REAL && !oneIn(4) ? real(2) : integer(random.nextInt(3));
    }

    /** Mostly small, so that it is reached. */
    String count() {
        return oneIn(2)
                ? Integer.toString(random.nextInt(4))
                : "(" + integer(1) + any(List.of(" mod 4)", " mod 3)", ")"));
    }

    private String binary(Supplier<String> operand, String... operators) {
        return "(" + operand.get() + " " + any(List.of(operators)) + " " + operand.get() + ")";
    }

    /** What the program emits is mostly read through pre, so that not every program has a cycle. */
    private String read(Predicate<Sort> wanted) {
        List<Name> variables = names.stream()
                .filter(name ->
                        wanted.test(name.sort()) && (name.role() == Role.VARIABLE || name.role() == Role.SHARED))
                .toList();
        Name name = !variables.isEmpty() && oneIn(2) ? any(variables) : any(each -> wanted.test(each.sort()));
        if (!name.isSignal()) {
            return name.text();
        }
        return oneIn(4) == (name.role() == Role.INPUT) ? "pre(?" + name.text() + ")" : "?" + name.text();
    }
}
