package org.lelang.ide.server;

import static org.lelang.ide.server.Refusals.failed;
import static org.lelang.ide.server.Refusals.given;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposals;
import org.lelang.ide.change.Changes;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.navigate.Hovers;
import org.lelang.ide.navigate.Reference;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.structure.Folds;
import org.lelang.ide.structure.Outline;
import org.lelang.ide.workspace.Snapshot;

/** Answers each request from the service of the same name.  */
final class LeLanguageServer extends DocumentServer {
    /** The text and the place that a request is about. */
    private record Caret(Snapshot snapshot, SourceIndex file, int offset) {
        Optional<Referent> target() {
            return Referent.at(snapshot, file.path(), offset);
        }
    }

    LeLanguageServer(List<Path> libraries) {
        super(libraries);
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        return Offer.to(client());
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Caret at = caret(params);
        Proposals proposals = Completion.at(at.snapshot, at.file.path(), at.offset);
        return Either.forRight(new CompletionList(
                !proposals.typed().isEmpty(), Answers.completions(at.file.source(), proposals, client())));
    }

    @Override
    protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
        Caret at = caret(params);
        return Hovers.at(at.snapshot, at.file.path(), at.offset, cancel::isCanceled)
                .map(explanation -> Answers.hover(explanation, client().prefersMarkdown()))
                .orElse(null);
    }

    @Override
    protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return caret(params).target().map(Referent::declaration).stream()
                .map(at -> new Location(documents.uri(at.file()), Positions.range(at)))
                .toList();
    }

    @Override
    protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
        folders.search();
        Caret at = caret(params);
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return at.target().stream()
                .flatMap(target -> References.of(at.snapshot, target).stream())
                .filter(reference -> declarations || reference.kind() != Reference.Kind.DECLARATION)
                .map(Reference::word)
                .map(word -> new Location(documents.uri(word.location().file()), Positions.range(word)))
                .toList();
    }

    @Override
    protected List<? extends DocumentHighlight> documentHighlight(
            DocumentHighlightParams params, CancelIndicator cancel) {
        Caret at = caret(params);
        return at.target().stream()
                .flatMap(target -> References.in(at.snapshot, at.file, target).stream())
                .map(Answers::highlight)
                .toList();
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return getRequestManager().runRead(cancel -> {
            var file = start(params.getTextDocument()).file;
            return Symbols.of(file.source(), documents.uri(file.path()), Outline.of(file), client());
        });
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        return Folds.of(start(params.getTextDocument()).file).stream()
                .limit(client().mostFolds())
                .map(Answers::fold)
                .toList();
    }

    @Override
    protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
        Caret at = start(params.getTextDocument());
        return Answers.tokens(at.file.source(), Colouring.of(at.snapshot, at.file));
    }

    /** A text with a syntax error gets no edit and no error, so that formatting on save does not get in the way. */
    @Override
    protected List<? extends TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        SourceText source = start(params.getTextDocument()).file.source();
        try {
            return Positions.edits(source, Formatter.edits(source));
        } catch (DiagnosticException syntaxError) {
            return List.of();
        }
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        SourceText source = start(params.getTextDocument()).file.source();
        return new CodeActions(snapshot(), documents, client()).offered(source, given(params.getContext(), "context"));
    }

    /** The client's answer is awaited outside the queue, as it may first send the changes that it made. */
    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return getRequestManager()
                .runRead(cancel -> new CodeActions(snapshot(), documents, client()).chosen(params))
                .thenCompose(getLanguageClient()::applyEdit)
                .thenApply(answer -> {
                    if (!answer.isApplied()) {
                        throw failed(
                                Objects.requireNonNullElse(answer.getFailureReason(), "The edit was not applied."));
                    }
                    return null;
                });
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        Caret at = caret(params);
        try {
            Rename.at(at.snapshot, at.file.path(), at.offset);
            return Either3.forFirst(Positions.range(at.file.wordAt(at.offset).orElseThrow()));
        } catch (RenameRefusal refusal) {
            throw failed(refusal.reason());
        }
    }

    @Override
    protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
        folders.search();
        Caret at = caret(params);
        try {
            Changes changes =
                    Rename.at(at.snapshot, at.file.path(), at.offset).to(given(params.getNewName(), "newName"));
            return Answers.edit(changes, documents, client())
                    .orElseThrow(() -> failed("The module's file must be renamed too, which this editor cannot do."));
        } catch (RenameRefusal refusal) {
            throw failed(refusal.reason());
        }
    }

    private Caret caret(TextDocumentPositionParams params) {
        Caret start = start(params.getTextDocument());
        return new Caret(
                start.snapshot,
                start.file,
                Positions.offset(start.file.source(), given(params.getPosition(), "position")));
    }

    private Caret start(TextDocumentIdentifier document) {
        Snapshot snapshot = snapshot();
        SourceIndex file = snapshot.index(
                        Documents.path(given(given(document, "textDocument").getUri(), "textDocument.uri")))
                .orElseThrow(() -> failed(document.getUri() + " is not open, and cannot be read."));
        return new Caret(snapshot, file, 0);
    }
}
