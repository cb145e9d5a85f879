package org.lelang.ide.server;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** What the client has said that it takes. Of what it left unsaid, it takes only the protocol's oldest form. */
record ClientAbilities(ClientCapabilities declared) {
    boolean snippets() {
        return text(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean takes(CompletionItemKind kind) {
        return text(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet)
                .map(kinds -> kinds.contains(kind))
                .orElse(kind.getValue() <= CompletionItemKind.Reference.getValue());
    }

    boolean takes(SymbolKind kind) {
        return text(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .map(kinds -> kinds.contains(kind))
                .orElse(kind.getValue() <= SymbolKind.Array.getValue());
    }

    /** The client lists its formats in the order that it prefers. */
    boolean prefersMarkdown() {
        return text(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .flatMap(formats -> formats.stream()
                        .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
                        .findFirst())
                .equals(Optional.of(MarkupKind.MARKDOWN));
    }

    boolean nestedSymbols() {
        return text(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean actionLiterals() {
        return text(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean preparesRename() {
        return text(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean relatedInformation() {
        return text(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    int mostFolds() {
        return text(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    boolean appliesEdits() {
        return workspace(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean versionedEdits() {
        return workspace(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    /** Takes one of {@link ResourceOperationKind}. */
    boolean fileOperation(String kind) {
        return workspace(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getResourceOperations)
                .map(kinds -> kinds.contains(kind))
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    private <T> Optional<T> text(Function<TextDocumentClientCapabilities, T> part) {
        return Optional.ofNullable(declared.getTextDocument()).map(part);
    }

    private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
        return Optional.ofNullable(declared.getWorkspace()).map(part);
    }
}
