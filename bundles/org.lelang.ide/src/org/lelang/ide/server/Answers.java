package org.lelang.ide.server;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.assist.Proposals;
import org.lelang.ide.assist.Snippet;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.navigate.Explanation;
import org.lelang.ide.navigate.Reference;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.structure.Folds;

/** Puts the results of the services into the protocol's forms. */
final class Answers {
    /** The token type of each {@link Colouring.Colour}, in their order. */
    static final List<String> TOKEN_TYPES = List.of(
            "parameter",
            "property",
            "variable",
            "enumMember",
            "class",
            "keyword",
            "comment",
            "string",
            "number",
            "variable",
            "macro");

    private Answers() {}

    static List<CompletionItem> completions(SourceText source, Proposals proposals, ClientAbilities client) {
        Range range = Positions.range(
                source,
                proposals.offset(),
                proposals.offset() + proposals.typed().length());
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals.all()) {
            CompletionItem item = new CompletionItem(proposal.label());
            boolean snippet = client.snippets() && !proposal.snippet().fields().isEmpty();
            item.setKind(proposal.symbol()
                    .map(kind -> Symbols.completionKind(kind, client))
                    .orElse(snippet ? CompletionItemKind.Snippet : CompletionItemKind.Keyword));
            item.setDetail(proposal.detail());
            item.setDocumentation(proposal.documentation());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            String text =
                    snippet ? snippet(proposal.snippet()) : proposal.snippet().text();
            item.setTextEdit(Either.forLeft(new TextEdit(range, snippet ? unindented(source, proposals, text) : text)));
            item.setAdditionalTextEdits(Positions.edits(source, proposal.extra()));
            items.add(item);
        }
        return items;
    }

    static Hover hover(Explanation explanation, boolean markdown) {
        Stream<String> paragraphs = Stream.concat(Stream.of(explanation.comment()), explanation.facts().stream())
                .filter(paragraph -> !paragraph.isEmpty());
        if (!markdown) {
            String text =
                    Stream.concat(Stream.of(explanation.title()), paragraphs).collect(Collectors.joining("\n\n"));
            return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text), Positions.range(explanation.word()));
        }
        String prose = paragraphs
                .map(paragraph -> paragraph.replaceAll("[\\\\`*_\\[\\]<>#&|~]", "\\\\$0"))
                .collect(Collectors.joining("\n\n"));
        return new Hover(
                new MarkupContent(MarkupKind.MARKDOWN, "```le\n" + explanation.title() + "\n```\n" + prose),
                Positions.range(explanation.word()));
    }

    static DocumentHighlight highlight(Reference reference) {
        return new DocumentHighlight(
                Positions.range(reference.word()),
                reference.kind().writes() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
    }

    static FoldingRange fold(Folds.Fold fold) {
        FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
        range.setKind(fold.isComment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
        return range;
    }

    static SemanticTokens tokens(SourceText source, List<Colouring.Span> spans) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colouring.Span span : spans) {
            Position at = Positions.position(source, span.token().offset());
            int lines = at.getLine() - last.getLine();
            int columns = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
            data.addAll(List.of(
                    lines, columns, span.token().text().length(), span.colour().ordinal(), 0));
            last = at;
        }
        return new SemanticTokens(data);
    }

    /** Absent if files must be created or moved, and the client cannot do that. */
    static Optional<WorkspaceEdit> edit(Changes changes, Documents documents, ClientAbilities client) {
        if (!changes.created().isEmpty() && !client.fileOperation(ResourceOperationKind.Create)
                || !changes.moved().isEmpty() && !client.fileOperation(ResourceOperationKind.Rename)) {
            return Optional.empty();
        }
        Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
        changes.edited()
                .forEach((file, edits) -> plain.put(
                        documents.uri(file), Positions.edits(new SourceText(file, edits.before()), edits.edits())));
        if (changes.created().isEmpty() && changes.moved().isEmpty() && !client.versionedEdits()) {
            return Optional.of(new WorkspaceEdit(plain));
        }
        List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
        changes.created().forEach((file, text) -> {
            steps.add(Either.forRight(new CreateFile(documents.uri(file))));
            plain.put(documents.uri(file), List.of(new TextEdit(Positions.range(Location.startOf(file)), text)));
        });
        plain.forEach((uri, edits) -> steps.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(
                        uri,
                        documents
                                .get(Documents.path(uri))
                                .map(Documents.Open::version)
                                .orElse(null)),
                edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        changes.moved()
                .forEach((from, to) ->
                        steps.add(Either.forRight(new RenameFile(documents.uri(from), documents.uri(to)))));
        return Optional.of(new WorkspaceEdit(steps));
    }

    /** A client indents a snippet's further lines itself. */
    private static String unindented(SourceText source, Proposals proposals, String snippet) {
        String line = source.line(source.locate(proposals.offset(), 0).line());
        return snippet.replace(
                "\n" + line.substring(0, line.length() - line.stripLeading().length()), "\n");
    }

    private static String snippet(Snippet snippet) {
        List<String> names =
                snippet.fields().stream().map(Snippet.Field::text).distinct().toList();
        List<Edit> marks = new ArrayList<>(List.of(Edit.insert(snippet.caret(), "$0")));
        for (Snippet.Field field : snippet.fields()) {
            String stop = "${" + (names.indexOf(field.text()) + 1) + ":" + field.text() + "}";
            marks.add(new Edit(field.offset(), field.text().length(), stop));
        }
        return Edit.apply(snippet.text(), marks).replace("\\", "\\\\");
    }
}
