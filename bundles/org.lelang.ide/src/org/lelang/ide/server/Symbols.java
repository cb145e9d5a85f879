package org.lelang.ide.server;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.lelang.base.SourceText;
import org.lelang.ide.structure.Outline;
import org.lelang.syntax.names.NameKind;

/** The outline as a tree, or as a list for a client that takes no tree. */
record Symbols(SourceText source, String uri, ClientAbilities client) {
    static List<Either<SymbolInformation, DocumentSymbol>> of(
            SourceText source, String uri, List<Outline.Item> outline, ClientAbilities client) {
        Symbols symbols = new Symbols(source, uri, client);
        Stream<DocumentSymbol> trees = outline.stream().map(symbols::tree);
        return client.nestedSymbols()
                ? trees.map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
                : trees.flatMap(tree -> symbols.flat(tree, null))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    static CompletionItemKind completionKind(NameKind kind, ClientAbilities client) {
        CompletionItemKind best = CompletionItemKind.valueOf(symbolKind(kind).name());
        return (best == CompletionItemKind.EnumMember || best == CompletionItemKind.Constant) && !client.takes(best)
                ? CompletionItemKind.Value
                : best;
    }

    private DocumentSymbol tree(Outline.Item item) {
        SymbolKind best = symbolKind(item.kind());
        return new DocumentSymbol(
                item.word().text(),
                best == SymbolKind.EnumMember && !client.takes(best) ? SymbolKind.Constant : best,
                Positions.range(source, item.start(), item.end()),
                Positions.range(item.word()),
                item.detail(),
                item.children().stream().map(this::tree).toList());
    }

    /** The library deprecates this form, which is the only one that some clients take. */
    @SuppressWarnings("deprecation")
    private Stream<SymbolInformation> flat(DocumentSymbol symbol, @Nullable String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flat(child, symbol.getName())));
    }

    private static SymbolKind symbolKind(NameKind kind) {
        return switch (kind) {
            case INPUT -> SymbolKind.Field;
            case OUTPUT -> SymbolKind.Property;
            case CONSTANT, PARAMETER, INDEX -> SymbolKind.Constant;
            case LOCAL, VARIABLE -> SymbolKind.Variable;
            case STATE, TRAP -> SymbolKind.EnumMember;
            case MODULE -> SymbolKind.Module;
        };
    }
}
