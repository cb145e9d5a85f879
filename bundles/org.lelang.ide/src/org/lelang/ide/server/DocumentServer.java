package org.lelang.ide.server;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.lelang.base.FileNames;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;

/** The half of the server that follows the client's folders and texts, and publishes their problems. */
abstract class DocumentServer extends LanguageServerImpl {
    private static final BuildManager.Buildable NO_BUILD = cancel -> List.of();

    final Folders folders = new Folders();
    final Documents documents = new Documents();

    private final Workspace workspace = new Workspace(folders);
    private final DiagnosticsPublisher publisher =
            new DiagnosticsPublisher(workspace, documents, this::getLanguageClient);
    private volatile ClientCapabilities client = new ClientCapabilities();

    DocumentServer(List<Path> libraries) {
        libraries.forEach(library -> folders.libraries.add(FileNames.normal(library)));
    }

    final Snapshot snapshot() {
        return workspace.snapshot(Documents.texts(documents.all()));
    }

    final boolean takesSnippets() {
        return Optional.ofNullable(client.getTextDocument())
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    final boolean takesFileOperations() {
        return Optional.ofNullable(client.getWorkspace())
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getResourceOperations)
                .filter(kinds -> kinds.containsAll(List.of(ResourceOperationKind.Create, ResourceOperationKind.Rename)))
                .isPresent();
    }

    /** The initialization options may list {@code libraries}, each absolute or relative to the first folder. */
    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client = Objects.requireNonNullElse(params.getCapabilities(), client);
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> folders.roots.add(Documents.path(folder.getUri())));
        } else {
            root(params).ifPresent(folders.roots::add);
        }
        if (params.getInitializationOptions() instanceof JsonObject options
                && options.get("libraries") instanceof JsonArray libraries) {
            Path base = folders.roots.isEmpty() ? Path.of("") : folders.roots.get(0);
            for (JsonElement library : libraries) {
                folders.libraries.add(FileNames.normal(base.resolve(library.getAsString())));
            }
        }
        filesChanged();
        return super.initialize(params);
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidOpenTextDocumentParams params) {
        documents.open(params.getTextDocument());
        return textsChanged();
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        documents.change(
                document.getUri(), Objects.requireNonNullElse(document.getVersion(), 0), params.getContentChanges());
        return textsChanged();
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        return textsChanged();
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        filesChanged();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        filesChanged();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> folders.roots.remove(Documents.path(folder.getUri())));
        params.getEvent().getAdded().forEach(folder -> folders.roots.add(Documents.path(folder.getUri())));
        filesChanged();
    }

    /** Older clients give one root in place of workspace folders. */
    @SuppressWarnings("deprecation")
    private static Optional<Path> root(InitializeParams params) {
        return Optional.ofNullable(params.getRootUri()).map(Documents::path);
    }

    private BuildManager.Buildable textsChanged() {
        publisher.restart();
        return NO_BUILD;
    }

    private void filesChanged() {
        CompletableFuture.runAsync(folders::search).thenRun(publisher::restart);
    }
}
