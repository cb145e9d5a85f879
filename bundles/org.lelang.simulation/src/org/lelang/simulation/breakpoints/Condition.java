package org.lelang.simulation.breakpoints;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Wait;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/**
 * A test over signals, written as in LE. A name is a signal of the interface, else the locals of that name, of which
 * any may be present.
 */
public final class Condition {
    private static final String BEFORE = "module M: wait (";

    private final Expression test;

    private Condition(Expression test) {
        this.test = test;
    }

    /** Nothing, if the text is not one test. */
    public static Optional<Condition> parse(String text) {
        ParsedFile parsed = inModule(text);
        return parsed.errors().isEmpty()
                        && parsed.model().getModules().size() == 1
                        && parsed.model().getModules().get(0).getBody() instanceof Wait wait
                        && EcoreUtil2.eAllContentsAsList(wait).stream().noneMatch(Interfaces::isOfData)
                ? Optional.of(new Condition(wait.getTrigger()))
                : Optional.empty();
    }

    /** What is wrong with a text as a test over the signals of a model, in words for the user. */
    public static Optional<String> fault(String text, Optional<Model> model) {
        Optional<Condition> condition = parse(text);
        if (condition.isEmpty()) {
            return Optional.of("Write a test of signals with and, or, not and brackets, as in: A and not B");
        }
        return model.flatMap(known -> {
            Set<String> names = signals(known).keySet();
            return condition
                    .get()
                    .unknownName(names)
                    .map(name -> known.signals().name() + " has no signal " + name + Words.suggest(name, names, ""));
        });
    }

    /** The text of a test, with another name for one signal. */
    public static String renamed(String text, String from, String to) {
        ParsedFile parsed = inModule(text);
        StringBuilder result = new StringBuilder(text);
        for (Iterator<EObject> all = parsed.model().eAllContents();
                parsed.errors().isEmpty() && all.hasNext(); ) {
            if (all.next() instanceof NameRef signal && signal.getName().equals(from)) {
                int start = parsed.locate(signal).offset() - BEFORE.length() + result.length() - text.length();
                result.replace(start, start + from.length(), to);
            }
        }
        return result.toString();
    }

    private static ParsedFile inModule(String text) {
        return SourceParser.parse(new SourceText(Path.of("test"), BEFORE + text + "\n) end"));
    }

    /** Nothing, if the model lacks one of the signals. */
    Optional<Predicate<Reaction>> in(Model model) {
        Map<String, List<Watch>> signals = signals(model);
        if (unknownName(signals.keySet()).isPresent()) {
            return Optional.empty();
        }
        Function<Reaction, Xi> status = bind(test, signals);
        return Optional.of(reaction -> status.apply(reaction) == Xi.PRESENT);
    }

    private Optional<String> unknownName(Set<String> known) {
        for (Iterator<EObject> all = test.eAllContents(); all.hasNext(); ) {
            if (all.next() instanceof NameRef signal && !known.contains(signal.getName())) {
                return Optional.of(signal.getName());
            }
        }
        return Optional.empty();
    }

    private static Map<String, List<Watch>> signals(Model model) {
        return model.watches().stream()
                .collect(Collectors.groupingBy(
                        signal -> signal.name().replaceFirst("#.*", ""), LinkedHashMap::new, Collectors.toList()));
    }

    private static Function<Reaction, Xi> bind(Expression test, Map<String, List<Watch>> signals) {
        if (test instanceof NameRef read) {
            List<Watch> named = Objects.requireNonNull(signals.get(read.getName()));
            int[] points = named.stream()
                    .limit(named.get(0).kind() == Watch.Kind.LOCAL ? named.size() : 1)
                    .flatMapToInt(signal -> Arrays.stream(signal.points()))
                    .toArray();
            return reaction -> reaction.any(points);
        } else if (test instanceof Not not) {
            return bind(not.getOperand(), signals).andThen(Xi::not);
        } else if (test instanceof Group group) {
            return bind(group.getInner(), signals);
        } else if (test instanceof And and) {
            return fold(and.getOperands(), signals, Xi.PRESENT, Xi::and);
        } else if (test instanceof Or or) {
            return fold(or.getOperands(), signals, Xi.ABSENT, Xi::or);
        }
        return reaction -> Xi.PRESENT;
    }

    private static Function<Reaction, Xi> fold(
            List<Expression> tests, Map<String, List<Watch>> signals, Xi neutral, BiFunction<Xi, Xi, Xi> join) {
        List<Function<Reaction, Xi>> operands =
                tests.stream().map(operand -> bind(operand, signals)).toList();
        return reaction -> {
            Xi status = neutral;
            for (Function<Reaction, Xi> operand : operands) {
                status = join.apply(status, operand.apply(reaction));
            }
            return status;
        };
    }
}
