package org.lelang.simulation.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;
import org.lelang.verify.problem.Design;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Observation;
import org.lelang.verify.property.Property;

/** Puts the user's question about a program to the prover. */
public final class Questions {
    private final Model model;
    private final CircuitBuilder builder;
    private final Graft program;

    private Questions(Model model) {
        this.model = model;
        builder = new CircuitBuilder(model.signals());
        program = new Graft(model.circuit(), builder, model.circuit()::initial).sharingInputs();
    }

    /** Throws {@link BadQuestion}, or a {@link DiagnosticException} if a program is past a limit. */
    public static Property property(
            Loaded program, List<Loaded> observers, List<String> never, List<String> always, List<String> assumed) {
        Optional<Model> model = program instanceof Loaded.Modules modules
                ? Optional.of(Model.toProve(modules.linked()))
                : Optional.empty();
        Design design = model.map(Model::design).orElseGet(() -> Design.of(program.circuit()));
        Map<String, Integer> broken = new LinkedHashMap<>();
        if (!always.isEmpty()) {
            design = new Questions(model.orElseGet(() -> new Model(program.circuit()))).withTests(always, broken);
        }
        List<ModuleInterface> earlier = new ArrayList<>(List.of(design.circuit().signals()));
        List<Circuit> watching = new ArrayList<>();
        for (Loaded observer : observers) {
            Circuit closed = observer instanceof Loaded.Modules modules
                    ? Observation.close(modules.linked().module(), earlier)
                    : observer.circuit();
            watching.add(closed);
            earlier.add(closed.signals());
        }
        return new Property(design, watching, never, broken, assumed);
    }

    /** Adds the logic of each test to the program, and notes the literal that says that it does not hold. */
    private Design withTests(List<String> texts, Map<String, Integer> broken) {
        Quantities quantities = new Quantities(model);
        MainConstants constants = MainConstants.of(model);
        List<AlwaysTest> tests = texts.stream()
                .map(text -> new AlwaysTest(text, quantities, constants))
                .toList();
        List<Graft> copies = tests.stream()
                .map(test -> new Graft(test.circuit(), builder, test.circuit()::initial))
                .toList();
        Map<Quantity, Integer> lived = new IdentityHashMap<>();
        tests.stream()
                .flatMap(test -> test.reads().stream())
                .filter(read -> read.quantity() instanceof Quantity.OfVariable)
                .forEach(read -> lived.computeIfAbsent(read.quantity(), fresh -> builder.addRegister(false)));
        program.complete().keepResults();
        for (int i = 0; i < tests.size(); i++) {
            Graft copy = copies.get(i);
            List<AlwaysTest.Read> reads = tests.get(i).reads();
            int judged = Literal.TRUE;
            for (int input = 0; input < reads.size(); input++) {
                Quantity read = reads.get(input).quantity();
                if (read instanceof Quantity.OfVariable variable) {
                    judged = builder.and(judged, exists(variable, Objects.requireNonNull(lived.get(read))));
                    copy.drive(input, Literal.TRUE, value(variable));
                } else if (read instanceof Quantity.OfState state) {
                    copy.drive(input, literal(state.site().rested()), Literal.FALSE);
                } else if (read instanceof Quantity.OfSignal signal
                        && reads.get(input).isValue()) {
                    copy.drive(input, Literal.TRUE, value(signal.watch()));
                } else if (read instanceof Quantity.OfSignal signal) {
                    copy.drive(input, builder.orAll(literals(signal.watch().points())), Literal.FALSE);
                }
            }
            copy.complete();
            int[] checks = tests.get(i).circuit().checks().stream()
                    .mapToInt(check -> copy.get(check.literal()))
                    .toArray();
            broken.put(texts.get(i), builder.and(judged, builder.orAll(checks)));
        }
        return model.design().in(builder.build(), program);
    }

    /** A variable exists from the instant where it is made to the one where control leaves its statement. */
    private int exists(Quantity.OfVariable variable, int livedBefore) {
        builder.setNext(livedBefore, livesOn(variable));
        return builder.or(
                livedBefore,
                builder.orAll(variable.writes().stream()
                        .mapToInt(write -> literal(write[0]))
                        .toArray()));
    }

    private int livesOn(Quantity.OfVariable variable) {
        return builder.orAll(variable.gauge().stream()
                .flatMap(gauge -> Arrays.stream(gauge.alive()))
                .mapToInt(points -> builder.andAll(literals(points)))
                .toArray());
    }

    /** What it holds once the instant is over, or held as its statement ended. */
    private int value(Quantity.OfVariable variable) {
        int kept = literal(
                variable.gauge().map(Gauge::value).orElse(variable.writes().get(0)[1]));
        int last = kept;
        for (int[] write : variable.writes()) {
            last = builder.words().select(literal(write[0]), literal(write[1]), last);
        }
        return builder.words().select(livesOn(variable), kept, last);
    }

    /** As {@link Reaction#valueOf(Watch)}. */
    private int value(Watch signal) {
        int value = literal(signal.values()[signal.points().length]);
        for (int i = 0; i < signal.points().length; i++) {
            value = builder.words().select(literal(signal.points()[i]), literal(signal.values()[i]), value);
        }
        return value;
    }

    private int[] literals(int[] points) {
        return Arrays.stream(points).map(this::literal).toArray();
    }

    private int literal(int point) {
        return program.get(model.design().literal(point));
    }
}
