package org.lelang.ide.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.lelang.circuit.module.ModuleInterface;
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
        if (signals.declaredInputs().stream().anyMatch(input -> input.name().equals(name))) {
            return Optional.of(NameKind.INPUT);
        } else if (signals.declaredOutputs().stream()
                .anyMatch(output -> output.name().equals(name))) {
            return Optional.of(NameKind.OUTPUT);
        }
        return signals.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findAny()
                .map(parameter -> NameKind.PARAMETER);
    }

    /** The comment on its declaration. */
    public String comment() {
        return source.flatMap(ModuleIndex::symbol)
                .map(symbol -> Comments.on(symbol.declaration()))
                .orElse("");
    }
}
