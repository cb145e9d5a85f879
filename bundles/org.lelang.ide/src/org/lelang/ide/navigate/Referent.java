package org.lelang.ide.navigate;

import java.nio.file.Path;
import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;

/**
 * What a name stands for: a module, or a signal or state of one.
 *
 * @param symbol absent if the module has no source
 */
public record Referent(FoundModule module, NameKind kind, String name, Optional<Symbol> symbol) {
    public static Optional<Referent> at(Snapshot snapshot, Path file, int offset) {
        return snapshot.wordAt(file, offset).flatMap(word -> of(snapshot, word));
    }

    public static Optional<Referent> of(Snapshot snapshot, Word word) {
        if (word.role().namesModule()) {
            return snapshot.callee(word.module(), word.text())
                    .map(module -> new Referent(
                            module,
                            NameKind.MODULE,
                            word.text(),
                            module.source().flatMap(ModuleIndex::symbol)));
        }
        if (word.role() == Role.FORMAL) {
            return word.run().flatMap(snapshot::callee).flatMap(module -> module.kindOf(word.text())
                    .map(kind -> new Referent(
                            module,
                            kind,
                            word.text(),
                            module.source().flatMap(source -> source.interfaceSignal(word.text())))));
        }
        return word.symbol().map(Referent::of);
    }

    public static Referent of(Symbol symbol) {
        return new Referent(FoundModule.of(symbol.module()), symbol.kind(), symbol.name(), Optional.of(symbol));
    }

    /** The start of the LEC file, if there is no source. */
    public Location declaration() {
        return symbol.map(found -> found.declaration().location()).orElse(Location.startOf(module.file()));
    }
}
