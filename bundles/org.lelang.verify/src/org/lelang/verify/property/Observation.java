package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;

/** The rules by which an observer reads the signals of a program and of the observers before it. */
public final class Observation {
    private Observation() {}

    /**
     * Throws {@link BadQuestion} unless the observer reads only known signals, as a callee could, and emits none of
     * them.
     *
     * @param earlier the program, then the observers before this one
     */
    public static void check(ModuleInterface observer, List<ModuleInterface> earlier) {
        Map<String, Optional<Valued>> known = known(earlier);
        for (int input = 0; input < observer.inputs().size(); input++) {
            String name = observer.signal(input);
            Optional<Valued> given = known.get(name);
            if (given == null) {
                throw new BadQuestion("the observer " + observer.name() + " reads " + name + ", but "
                        + earlier.get(0).name() + " has no such input or output"
                        + Words.suggest(name, known.keySet(), ""));
            }
            Optional<ValueType> wanted = observer.valued(input).map(Valued::type);
            if (wanted.isPresent()
                    && given.filter(value -> wanted.get().contains(value.type()))
                            .isEmpty()) {
                throw new BadQuestion("the observer " + observer.name() + " reads " + name + " as " + wanted.get()
                        + ", but it " + given.map(value -> "is " + value.type()).orElse("has no value")
                        + "; declare it so there");
            }
        }
        for (String output : observer.outputs()) {
            if (known.containsKey(output)) {
                throw new BadQuestion("the observer " + observer.name() + " may only watch " + output
                        + "; declare it as an input there, or rename that output");
            }
        }
    }

    /** The circuit of an observer whose inputs start with the values that their owners give them. */
    public static Circuit close(ResolvedModule observer, List<ModuleInterface> earlier) {
        CompiledModule own = observer.compiled();
        CompiledModule lent = new CompiledModule(
                lent(own.signals(), earlier),
                own.sourceName(),
                own.origins(),
                own.callees(),
                own.runs(),
                own.registers(),
                own.stores(),
                own.start(),
                own.resume());
        Program program = Linker.link(new ResolvedModule(lent, observer.source(), observer.callees()));
        return Optimiser.optimise(Finalizer.close(program, StateEncoding.BINARY).circuit());
    }

    /** An observer's interface, with the initial values of the signals that it reads. */
    static ModuleInterface lent(ModuleInterface observer, List<ModuleInterface> earlier) {
        check(observer, earlier);
        Map<String, Optional<Valued>> known = known(earlier);
        List<SignalDeclaration> inputs = new ArrayList<>();
        for (SignalDeclaration input : observer.declaredInputs()) {
            Optional<Valued> owned = known.getOrDefault(input.element(0), Optional.empty());
            inputs.add(new SignalDeclaration(
                    input.name(),
                    input.size(),
                    input.valued()
                            .map(own ->
                                    new Valued(own.type(), owned.orElseThrow().initial(), own.combine()))));
        }
        return new ModuleInterface(observer.name(), inputs, observer.declaredOutputs(), observer.parameters());
    }

    private static Map<String, Optional<Valued>> known(List<ModuleInterface> earlier) {
        Map<String, Optional<Valued>> known = new LinkedHashMap<>();
        earlier.forEach(signals -> known.putAll(Product.declared(signals)));
        return known;
    }
}
