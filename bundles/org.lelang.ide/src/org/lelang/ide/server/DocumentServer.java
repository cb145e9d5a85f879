package org.lelang.ide.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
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
    final RequestOrder requests = new RequestOrder();

    private final Workspace workspace = new Workspace(folders);
    private final DiagnosticsPublisher publisher = new DiagnosticsPublisher(
            workspace, documents, folders, this::getLanguageClient, this::client, this::filesChanged);
    private final AtomicBoolean searchIsDue = new AtomicBoolean();
    private final Executor searcher = Executors.newSingleThreadExecutor();
    private volatile ClientAbilities client = new ClientAbilities(new ClientCapabilities());
    private volatile boolean initialized;

    DocumentServer(List<Path> libraries) {
        libraries.forEach(library -> folders.libraries.add(FileNames.normal(library)));
    }

    final Snapshot snapshot() {
        return workspace.snapshot(Documents.texts(documents.all()));
    }

    final ClientAbilities client() {
        return client;
    }

    final boolean isInitialized() {
        return initialized;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        folders.configure(params);
        client = new ClientAbilities(Objects.requireNonNullElse(params.getCapabilities(), client.declared()));
        initialized = true;
        filesChanged();
        return CompletableFuture.completedFuture(
                new InitializeResult(createServerCapabilities(params), new ServerInfo("le")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (client.watchesFiles()) {
            getLanguageClient().registerCapability(Offer.watchers());
        }
    }

    /** It is answered, with null, after the requests that came before it. */
    @Override
    public CompletableFuture<Object> shutdown() {
        publisher.stop();
        return requests.afterAll();
    }

    @Override
    protected void runBuildable(Supplier<? extends BuildManager.Buildable> change) {
        requests.runWrite(change::get, (cancel, noBuild) -> true).exceptionally(failure -> {
            getLanguageClient().logMessage(new MessageParams(MessageType.Error, "a change was not taken: " + failure));
            return false;
        });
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

    private BuildManager.Buildable textsChanged() {
        publisher.restart();
        return NO_BUILD;
    }

    /** A burst of changes costs one search, or two. */
    private void filesChanged() {
        if (!searchIsDue.getAndSet(true)) {
            searcher.execute(() -> {
                searchIsDue.set(false);
                folders.search();
                publisher.restart();
            });
        }
    }
}
