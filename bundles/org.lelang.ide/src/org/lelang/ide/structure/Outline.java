package org.lelang.ide.structure;

import java.util.List;
import java.util.stream.Stream;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.syntax.names.NameKind;

/** The modules of a text, each with what it declares and the modules that it runs. */
public final class Outline {
    /**
     * A line of the outline.
     *
     * @param word the name in the text
     * @param start with {@code end}, the range that it covers
     */
    public record Item(NameKind kind, Word word, String detail, int start, int end, List<Item> children) {}

    private Outline() {}

    public static List<Item> of(SourceIndex file) {
        return file.modules().stream()
                .flatMap(module -> module.symbol().stream())
                .map(Outline::module)
                .toList();
    }

    private static Item module(Symbol name) {
        ModuleIndex module = name.module();
        Stream<Item> declared = Stream.concat(module.declared().stream(), module.states().values().stream())
                .map(symbol -> leaf(symbol.kind(), symbol.declaration(), detail(symbol)));
        Stream<Item> runs = module.runs().stream().map(run -> leaf(NameKind.MODULE, run.callee(), "run"));
        return new Item(
                NameKind.MODULE,
                name.declaration(),
                module.isAutomaton() ? "automaton" : "",
                module.first().offset(),
                module.last().end(),
                Stream.concat(declared, runs).toList());
    }

    private static String detail(Symbol symbol) {
        return symbol.isFinalState() ? "final state" : symbol.kind().word() + symbol.details();
    }

    private static Item leaf(NameKind kind, Word word, String detail) {
        return new Item(kind, word, detail, word.offset(), word.end(), List.of());
    }
}
