package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * C text in which each {@code @} stands for the next variable, whose place is not known yet.
 *
 * @param compound whether it needs parentheses as an operand
 */
record Expression(String pattern, List<CVariable> reads, boolean compound) {
    private static final Pattern OPERAND = Pattern.compile("#(\\d)");

    static Expression of(String text) {
        return new Expression(text, List.of(), false);
    }

    static Expression of(CVariable variable) {
        return new Expression("@", List.of(variable), false);
    }

    static Expression of(long word) {
        return of(hex(word));
    }

    /** With the suffix, a constant is unsigned and of the first type that holds it. */
    static String hex(long word) {
        return word == 0 ? "0" : "0x" + Long.toHexString(word).toUpperCase(Locale.ROOT) + "u";
    }

    /** Takes at least one operand. */
    static Expression join(String operator, List<Expression> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        return new Expression(
                operands.stream().map(Expression::operand).collect(Collectors.joining(" " + operator + " ")),
                operands.stream().flatMap(operand -> operand.reads.stream()).toList(),
                true);
    }

    Expression with(String operator, Expression other) {
        return join(operator, List.of(this, other));
    }

    /** Applies a unary operator or a cast. */
    Expression prefixed(String prefix) {
        return new Expression(prefix + operand(), reads, false);
    }

    /** Shifts left, or by a negative distance right. */
    Expression shifted(int distance) {
        return distance == 0 ? this : with(distance > 0 ? "<<" : ">>", of(Integer.toString(Math.abs(distance))));
    }

    Expression masked(long mask) {
        return mask == -1 ? this : with("&", of(mask));
    }

    Expression passedTo(String function, String moreArguments) {
        return new Expression(function + "(" + pattern + ", " + moreArguments + ")", reads, false);
    }

    /** A text in which each {@code #} and a digit stands for that operand. */
    static Expression fill(String template, List<Expression> operands) {
        List<CVariable> reads = new ArrayList<>();
        String pattern = OPERAND.matcher(template).replaceAll(found -> {
            Expression operand = operands.get(Integer.parseInt(found.group(1)));
            reads.addAll(operand.reads);
            return Matcher.quoteReplacement(operand.operand());
        });
        return new Expression(pattern, List.copyOf(reads), true);
    }

    /** The same value, to be worked out only once a variable has been. It cannot be an operand. */
    Expression after(CVariable earlier) {
        return new Expression(
                pattern, Stream.concat(reads.stream(), Stream.of(earlier)).toList(), compound);
    }

    String text(Function<CVariable, String> places) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (CVariable variable : reads) {
            int at = pattern.indexOf('@', from);
            if (at < 0) {
                break;
            }
            text.append(pattern, from, at).append(places.apply(variable));
            from = at + 1;
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    private String operand() {
        return compound ? "(" + pattern + ")" : pattern;
    }
}
