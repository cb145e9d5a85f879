package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.syntax.names.NameKind;

/**
 * A module and the file that holds it.
 *
 * @param source absent if there is only a LEC file
 */
public record FoundModule(Path file, ModuleInterface signals, Optional<ModuleIndex> source) {
    public static FoundModule of(ModuleIndex module) {
        return new FoundModule(module.file().path(), module.signals(), Optional.of(module));
    }

    public String name() {
        return signals.name();
    }

    public boolean isSame(FoundModule other) {
        return file.equals(other.file) && name().equals(other.name());
    }

    /** Whether a name is that of one of its inputs, outputs or parameters. */
    public Optional<NameKind> kindOf(String name) {
        Optional<SignalDeclaration> signal = declared(name);
        if (signal.isPresent()) {
            return Optional.of(signals.declaredInputs().contains(signal.get()) ? NameKind.INPUT : NameKind.OUTPUT);
        }
        return signals.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findAny()
                .map(parameter -> NameKind.PARAMETER);
    }

    /** The type of one of its signals or parameters, if that has a value. */
    public Optional<ValueType> typeOf(String name) {
        return declared(name)
                .flatMap(SignalDeclaration::valued)
                .map(Valued::type)
                .or(() -> signals.parameters().stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .findAny()
                        .map(Parameter::type));
    }

    /** One of its inputs or outputs. */
    public Optional<SignalDeclaration> declared(String name) {
        return Stream.concat(signals.declaredInputs().stream(), signals.declaredOutputs().stream())
                .filter(signal -> signal.name().equals(name))
                .findAny();
    }

    /** The comment on its declaration. */
    public String comment() {
        return source.flatMap(ModuleIndex::symbol)
                .map(symbol -> Comments.on(symbol.declaration()))
                .orElse("");
    }
}
