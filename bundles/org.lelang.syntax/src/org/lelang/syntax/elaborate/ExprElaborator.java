package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Call;
import org.lelang.syntax.le.Chain;
import org.lelang.syntax.le.Comparison;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Literal;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Negation;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Tick;
import org.lelang.syntax.le.ValueOf;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.Misspellings;
import org.lelang.syntax.tree.Expr;

/**
 * Elaborates expressions and checks their types. A case gives nothing if the expression has an error, so that what is
 * around it is not blamed too.
 */
final class ExprElaborator extends TotalSwitch<Optional<Expr>> {
    /** A row of operators makes a tree as deep as it is long. */
    private static final int MOST_OPERATORS = 10_000;

    private final Elaborator module;
    private final Locator places;
    private final Report report;
    private final Operations operations;
    private int depth;

    ExprElaborator(Elaborator module) {
        this.module = module;
        places = module.places;
        report = module.report;
        operations = new Operations(report);
    }

    Expr test(Expression written) {
        return bool(written).orElseGet(() -> standIn(written));
    }

    Expr count(Expression written) {
        return wanted(written, ValueType::isInteger, "a count, which is an integer,")
                .orElseGet(() -> standIn(written));
    }

    /** A value for a signal, a variable or a parameter of this name. */
    Expr stored(Expression written, ValueType type, String name) {
        return doSwitch(written)
                .map(value -> stored(written, value, type, name))
                .orElseGet(() -> standIn(written));
    }

    Expr stored(Expression written, Expr found, ValueType type, String name) {
        Expr value = type.isReal() && found.type().isInteger() ? operations.toReal(found) : found;
        if (type.equals(DeclarationElaborator.BROKEN)) {
            return standIn(written);
        }
        if (value.type().kind() != type.kind()) {
            refuse(written, value, name + " takes " + Operations.describe(type), type.isBool());
            return standIn(written);
        }
        if (value instanceof Expr.Constant known && !type.contains(known.value())) {
            if (!report.isRuledOut()) {
                module.misfits.merge(written, known.type(), ValueType::hull);
            }
            report.add(
                    Code.RANGE,
                    places.of(written),
                    known.value() + " does not fit " + name + ", whose range is " + type.low() + ".." + type.high()
                            + "; change the value, or widen the range");
        }
        return value;
    }

    Optional<Expr.Constant> constant(Expression written, String what) {
        return module.operands
                .only(NameKind::isConstant, what + " must be constant", () -> doSwitch(written))
                .map(Expr.Constant.class::cast);
    }

    OptionalLong integer(Expression written, String what) {
        return constant(written, what)
                .flatMap(value -> require(written, value, ValueType::isInteger, what + ", which is an integer,"))
                .map(value -> OptionalLong.of(((Expr.Constant) value).value()))
                .orElse(OptionalLong.empty());
    }

    @Override
    public Optional<Expr> doSwitch(EObject expression) {
        module.budget.count(1);
        return super.doSwitch(expression);
    }

    @Override
    public Optional<Expr> caseTick(Tick tick) {
        return Optional.<Expr>of(new Expr.Tick(places.of(tick)))
                .filter(node -> module.operands.admits(tick, NameKind.INPUT));
    }

    @Override
    public Optional<Expr> caseLiteral(Literal literal) {
        Location place = places.of(literal);
        if (literal.getReal() != null && !literal.getReal().isEmpty()) {
            double real = Double.parseDouble(literal.getReal());
            if (Double.isInfinite(real)) {
                report.add(Code.RANGE, place, "this number is past the largest real, about 1.8e308; use a smaller one");
            }
            return Optional.of(Operations.constant(place, ValueType.REAL, Arithmetic.ofReal(real)));
        }
        String digits = Objects.requireNonNullElse(literal.getDigits(), "");
        boolean isHex = digits.startsWith("0x");
        try {
            return Optional.of(Operations.constant(
                    place, ValueType.INT, Long.parseLong(digits, isHex ? 2 : 0, digits.length(), isHex ? 16 : 10)));
        } catch (NumberFormatException tooLarge) {
            report.add(Code.RANGE, place, "this number is above the largest integer, 2^63 - 1; write it as a real");
            return Optional.empty();
        }
    }

    @Override
    public Optional<Expr> caseNameRef(NameRef use) {
        return module.operands.name(use);
    }

    @Override
    public Optional<Expr> caseValueOf(ValueOf value) {
        return module.operands.valued(value).map(signal -> new Expr.Value(places.of(value), signal));
    }

    @Override
    public Optional<Expr> caseGroup(Group group) {
        return doSwitch(group.getInner());
    }

    @Override
    public Optional<Expr> caseNot(Not not) {
        return bool(not.getOperand()).map(operand -> Operations.not(places.of(not), operand));
    }

    @Override
    public Optional<Expr> caseAnd(And and) {
        return all(and.getOperands(), this::bool).map(tests -> Operations.and(places.of(and), tests));
    }

    @Override
    public Optional<Expr> caseOr(Or or) {
        return all(or.getOperands(), this::bool).map(tests -> Operations.or(places.of(or), tests));
    }

    @Override
    public Optional<Expr> caseNegation(Negation negation) {
        return number(negation.getOperand())
                .map(operand -> operations.apply(
                        places.of(negation), places.firstWord(negation), Operator.NEGATE, List.of(operand)));
    }

    @Override
    public Optional<Expr> caseChain(Chain chain) {
        int length = chain.getOperators().size();
        if (depth + length > MOST_OPERATORS) {
            report.add(
                    Code.LIMIT,
                    places.firstWord(chain),
                    "an expression may have at most 10,000 operators in a row; split it");
            return Optional.empty();
        }
        depth += length;
        Optional<List<Expr>> numbers = all(chain.getOperands(), this::number);
        depth -= length;
        return numbers.flatMap(found -> join(chain, found));
    }

    private Optional<Expr> join(Chain chain, List<Expr> numbers) {
        List<Location> symbols = places.all(chain, LePackage.Literals.CHAIN__OPERATORS);
        Location start = places.of(chain);
        Expr result = numbers.get(0);
        for (int i = 1; i < numbers.size(); i++) {
            Operator operator = binary(chain.getOperators().get(i - 1)).orElse(null);
            Expr right = numbers.get(i);
            if (operator == null) {
                return Optional.empty();
            }
            if (operator == Operator.MODULO
                    && (result.type().isReal() || right.type().isReal())) {
                report.add(
                        Code.TYPE, symbols.get(i - 1), "'mod' takes integers, but here has a real; use 'round' first");
                return Optional.empty();
            }
            Location place = start.upTo(places.of(chain.getOperands().get(i)).end());
            result = operations.apply(place, symbols.get(i - 1), operator, List.of(result, right));
        }
        return Optional.of(result);
    }

    @Override
    public Optional<Expr> caseComparison(Comparison comparison) {
        Optional<List<Expr>> sides = all(List.of(comparison.getLeft(), comparison.getRight()), this::doSwitch);
        return binary(comparison.getOperator())
                .flatMap(operator -> sides.flatMap(both -> compare(comparison, operator, both.get(0), both.get(1))));
    }

    private Optional<Expr> compare(Comparison comparison, Operator operator, Expr left, Expr right) {
        Location place = places.of(comparison);
        boolean ofBools = left.type().isBool() && right.type().isBool();
        if (ofBools && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
            Expr same = Operations.same(place, left, right);
            return Optional.of(operator == Operator.EQUAL ? same : Operations.not(place, same));
        }
        Location symbol = places.of(comparison, LePackage.Literals.COMPARISON__OPERATOR);
        return asNumber(comparison.getLeft(), left)
                .flatMap(number -> asNumber(comparison.getRight(), right))
                .map(number -> operations.apply(place, symbol, operator, List.of(left, right)));
    }

    @Override
    public Optional<Expr> caseCall(Call call) {
        Location name = places.firstWord(call);
        Builtin function = Builtin.function(call.getFunction()).orElse(null);
        Optional<String> keyword = Vocabulary.KEYWORDS.stream()
                .filter(word -> Builtin.function(word).isEmpty()
                        && word.equalsIgnoreCase(call.getFunction())
                        && !word.equals(call.getFunction()))
                .findFirst();
        if (keyword.isPresent()) {
            report.add(Code.SYNTAX, name, Misspellings.wrongCase(keyword.get(), call.getFunction()));
            return Optional.empty();
        }
        if (function == null) {
            List<String> known = Stream.of(Builtin.values())
                    .filter(Builtin::isFunction)
                    .map(Builtin::word)
                    .toList();
            report.add(
                    Code.UNKNOWN_SIGNAL,
                    name,
                    "there is no function " + call.getFunction()
                            + Words.suggest(call.getFunction(), known, "; LE has " + Words.list(known)));
            return Optional.empty();
        }
        if (call.getArguments().size() != function.arguments()) {
            report.add(
                    Code.TYPE,
                    name,
                    function.word() + " takes " + Words.count(function.arguments(), "argument") + ", but here has "
                            + call.getArguments().size());
            return Optional.empty();
        }
        if (function == Builtin.PRE) {
            return module.operands.pre(call);
        }
        return all(call.getArguments(), this::number)
                .map(numbers -> operations.apply(places.of(call), name, Operator.valueOf(function.name()), numbers));
    }

    private Optional<Expr> bool(Expression written) {
        return wanted(written, ValueType::isBool, "a test, which is a bool,");
    }

    private Optional<Expr> number(Expression written) {
        return doSwitch(written).flatMap(value -> asNumber(written, value));
    }

    private Optional<Expr> asNumber(Expression written, Expr value) {
        return require(written, value, type -> !type.isBool(), "a number");
    }

    private Optional<Expr> wanted(Expression written, Predicate<ValueType> fits, String what) {
        return doSwitch(written).flatMap(value -> require(written, value, fits, what));
    }

    private Optional<Expr> require(Expression written, Expr value, Predicate<ValueType> fits, String what) {
        if (fits.test(value.type())) {
            return Optional.of(value);
        }
        refuse(written, value, what + " is needed here", fits.test(ValueType.BOOL));
        return Optional.empty();
    }

    private void refuse(Expression written, Expr found, String need, boolean wantsBool) {
        String text = places.quote(written);
        String fact = text + " is " + Operations.describe(found.type());
        String advice;
        if (found instanceof Expr.Status status) {
            fact = text + " tells whether the signal is present";
            advice = status.signal().valued().isPresent()
                    ? "write ?" + text + " for its value"
                    : "give it a type, and write ?" + text;
        } else if (wantsBool) {
            advice = "compare it, as in '" + text + " > 0'";
        } else {
            advice = found.type().isBool() ? "choose the number with 'if'" : "write 'round(" + text + ")'";
        }
        report.add(Code.TYPE, places.of(written), fact + ", but " + need + "; " + advice);
    }

    private Expr standIn(Expression written) {
        Location place = places.of(written);
        return new Expr.Status(place, module.names.standIn("_", place));
    }

    /** Every one is elaborated, so that each error shows. */
    private static Optional<List<Expr>> all(List<Expression> written, Function<Expression, Optional<Expr>> each) {
        List<Expr> found = new ArrayList<>(written.size());
        written.forEach(operand -> each.apply(operand).ifPresent(found::add));
        return found.size() == written.size() ? Optional.of(List.copyOf(found)) : Optional.empty();
    }

    /** Nothing, if a repair of the text added it. */
    private static Optional<Operator> binary(String written) {
        String spelling = LeGrammar.cleanSpelling(written);
        return Stream.of(Operator.values())
                .filter(operator -> operator.arity() == 2 && operator.spelling().equals(spelling))
                .findAny();
    }
}
