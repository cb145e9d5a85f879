package org.lelang.ide.server;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers. Xtext has a handler for much else, which would fail without its own build. */
final class Offer {
    static final Set<String> REQUESTS = Set.of(
            "initialize",
            "shutdown",
            "workspace/executeCommand",
            "textDocument/completion",
            "textDocument/hover",
            "textDocument/definition",
            "textDocument/references",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/codeAction",
            "textDocument/formatting",
            "textDocument/prepareRename",
            "textDocument/rename",
            "textDocument/semanticTokens/full");
    static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "$/cancelRequest",
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didSave",
            "textDocument/didClose",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders");

    private Offer() {}

    static ServerCapabilities to(ClientAbilities client) {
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
        if (client.actionLiterals()) {
            can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else {
            can.setCodeActionProvider(true);
            can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.COMMAND)));
        }
        can.setDocumentFormattingProvider(true);
        can.setRenameProvider(
                client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Answers.TOKEN_TYPES, List.of()), true));
        WorkspaceFoldersOptions roots = new WorkspaceFoldersOptions();
        roots.setSupported(true);
        roots.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(roots));
        return can;
    }

    /** The files that the client should watch. */
    static RegistrationParams watchers() {
        List<FileSystemWatcher> watchers = Stream.of("**/*.le", "**/*.lec", "**/*.LE", "**/*.LEC")
                .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
                .toList();
        return new RegistrationParams(List.of(new Registration(
                "le.sources",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(watchers))));
    }
}
