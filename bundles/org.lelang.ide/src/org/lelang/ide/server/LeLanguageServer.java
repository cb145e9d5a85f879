package org.lelang.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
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
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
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
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.structure.Folds;
import org.lelang.ide.structure.Outline;
import org.lelang.ide.workspace.Snapshot;

/** Answers each request from the service of the same name. Xtext orders the requests and cancels the stale ones. */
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
        ServerCapabilities can = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of("[", "\\")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setCodeActionProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        WorkspaceFoldersOptions roots = new WorkspaceFoldersOptions();
        roots.setSupported(true);
        roots.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(roots));
        return can;
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Caret at = caret(params);
        Proposals proposals = Completion.at(at.snapshot, at.file.path(), at.offset);
        return Either.forRight(new CompletionList(
                !proposals.typed().isEmpty(), Answers.completions(at.file.source(), proposals, takesSnippets())));
    }

    @Override
    protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
        Caret at = caret(params);
        return Hovers.at(at.snapshot, at.file.path(), at.offset, cancel::isCanceled)
                .map(Answers::hover)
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
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        SourceIndex file = start(params.getTextDocument()).file;
        return Outline.of(file).stream()
                .map(item -> Answers.symbol(file.source(), item))
                .toList();
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        return Folds.of(start(params.getTextDocument()).file).stream()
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
        Caret at = start(params.getTextDocument());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        for (var problem : params.getContext().getDiagnostics()) {
            int offset = Positions.offset(at.file.source(), problem.getRange().getStart());
            Optional.ofNullable(problem.getCode()).map(Either::getLeft).flatMap(Code::spelled).stream()
                    .flatMap(code -> QuickFixes.of(at.snapshot, at.file.path(), code, offset).stream())
                    .forEach(fix -> Answers.edit(fix.changes(), documents, takesFileOperations())
                            .ifPresent(edit -> {
                                CodeAction action = new CodeAction(fix.title());
                                action.setKind(CodeActionKind.QuickFix);
                                action.setDiagnostics(List.of(problem));
                                action.setEdit(edit);
                                actions.add(Either.forRight(action));
                            }));
        }
        return actions;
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
            Changes changes = Rename.at(at.snapshot, at.file.path(), at.offset).to(params.getNewName());
            return Answers.edit(changes, documents, takesFileOperations())
                    .orElseThrow(() -> failed("The module's file must be renamed too, which this editor cannot do."));
        } catch (RenameRefusal refusal) {
            throw failed(refusal.reason());
        }
    }

    private Caret caret(TextDocumentPositionParams params) {
        Caret start = start(params.getTextDocument());
        return new Caret(start.snapshot, start.file, Positions.offset(start.file.source(), params.getPosition()));
    }

    private Caret start(TextDocumentIdentifier document) {
        Snapshot snapshot = snapshot();
        SourceIndex file = snapshot.index(Documents.path(document.getUri()))
                .orElseThrow(() -> failed(document.getUri() + " is not open, and cannot be read."));
        return new Caret(snapshot, file, 0);
    }

    private static ResponseErrorException failed(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
