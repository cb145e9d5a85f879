package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;

/** Speaks to a real {@code le lsp} process. */
class LspTest {
    private static final long PATIENCE_SECONDS = 90;
    private static final String MAIN = "module Main:\r\nInput: A; ;; the *button* \uD83D\uDE00\r\n"
            + "Output: X, Y;\r\nrun Relay[A\\In, Y\\Out]\r\nend\r\n";

    /** The one message that a client must take. */
    interface Client {
        @JsonNotification("textDocument/publishDiagnostics")
        void publish(PublishDiagnosticsParams diagnostics);
    }

    @TempDir
    Path temporary;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private Path root;
    private Process process;
    private LanguageServer server;
    private TextDocumentService texts;
    private TextDocumentIdentifier main;
    private int version;

    @BeforeEach
    void start() throws Exception {
        root = temporary.resolve("my project");
        new Fixture(root)
                .write("lib/Relay.le", "module Relay: Input: In; Output: Out; present In emit Out end")
                .write("Main.le", "what the disk holds is not what counts");
        process = new ProcessBuilder(Cli.command("lsp"))
                .redirectError(temporary.resolve("errors").toFile())
                .start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                (Client) published::add, LanguageServer.class, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        texts = server.getTextDocumentService();
        main = new TextDocumentIdentifier(root.resolve("Main.le").toUri().toString());
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    @Test
    void aWholeSession() throws Exception {
        initialize();
        texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(main.getUri(), "le", ++version, MAIN)));
        assertEquals(List.of("never-emitted"), codes(problems()));
        looksAround();
        renames();

        type(range(3, 10, 11), "Y");
        List<Diagnostic> cycle = problems().stream()
                .filter(each -> each.getCode().getLeft().equals("causality"))
                .toList();
        assertEquals(
                List.of(DiagnosticSeverity.Error),
                cycle.stream().map(Diagnostic::getSeverity).toList());
        assertTrue(cycle.get(0).getRelatedInformation().size() > 1);

        type(range(3, 0, 99), "emit   Z");
        List<Diagnostic> unknown = problems();
        assertEquals(range(3, 7, 8), unknown.get(0).getRange());
        CodeAction fix = get(texts.codeAction(
                        new CodeActionParams(main, range(3, 7, 8), new CodeActionContext(unknown))))
                .get(0)
                .getRight();
        assertEquals(
                Map.of(main.getUri(), List.of(new TextEdit(range(2, 12, 12), ", Z"))),
                fix.getEdit().getChanges());
        assertTrue(get(texts.formatting(new DocumentFormattingParams(main, new FormattingOptions(4, true))))
                .contains(new TextEdit(range(3, 4, 7), " ")));

        type(range(3, 0, 99), ") >> emit ");
        assertEquals(
                List.of("X", "Y"),
                completions(3, 10).stream().map(CompletionItem::getLabel).toList());
        assertEquals(
                List.of(), get(texts.formatting(new DocumentFormattingParams(main, new FormattingOptions(4, true)))));
        type(range(3, 0, 99), "  loo");
        assertEquals(
                "loop {\r\n  ${1:pause}\r\n}$0",
                completions(3, 5).get(0).getTextEdit().getLeft().getNewText());

        assertEquals(List.of("syntax"), codes(problems()));
        texts.didClose(new DidCloseTextDocumentParams(main));
        while (!next().getDiagnostics().isEmpty()) {
            assertTrue(process.isAlive());
        }
        get(server.shutdown());
        server.exit();
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
        assertEquals(0, process.exitValue());
        assertEquals("", Files.readString(temporary.resolve("errors")));
    }

    @Test
    void itEndsWhenItsClientIsGone() throws Exception {
        process.getOutputStream().close();
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
        assertEquals(1, process.exitValue());
    }

    private void initialize() throws Exception {
        InitializeParams params = new InitializeParams();
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "project")));
        params.setInitializationOptions(Map.of("libraries", List.of("lib")));
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        text.setHover(new HoverCapabilities(List.of("markdown"), false));
        text.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
        text.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of("quickfix"))), false));
        text.setPublishDiagnostics(new PublishDiagnosticsCapabilities(true));
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setWorkspaceEdit(new WorkspaceEditCapabilities());
        workspace.getWorkspaceEdit().setResourceOperations(List.of("create", "rename"));
        params.setCapabilities(new ClientCapabilities(workspace, text, null));
        assertTrue(get(server.initialize(params))
                .getCapabilities()
                .getHoverProvider()
                .getLeft());
        server.initialized(new InitializedParams());
    }

    private void looksAround() throws Exception {
        Position in = new Position(3, 13);
        String hover = get(texts.hover(new HoverParams(main, new Position(1, 7))))
                .getContents()
                .getRight()
                .getValue();
        assertTrue(hover.contains("input A of Main") && hover.contains("the \\*button\\*"), hover);
        var declaration =
                get(texts.definition(new DefinitionParams(main, in))).getLeft().get(0);
        assertEquals(root.resolve("lib/Relay.le").toUri().toString(), declaration.getUri());
        assertEquals(range(0, 21, 23), declaration.getRange());
        assertEquals(
                2,
                get(texts.references(new ReferenceParams(main, in, new ReferenceContext(false))))
                        .size());
        assertEquals(
                2,
                get(texts.documentHighlight(new DocumentHighlightParams(main, new Position(1, 7))))
                        .size());
        assertEquals(
                4,
                get(texts.documentSymbol(new DocumentSymbolParams(main)))
                        .get(0)
                        .getRight()
                        .getChildren()
                        .size());
        assertEquals(
                4,
                get(texts.foldingRange(new FoldingRangeRequestParams(main)))
                        .get(0)
                        .getEndLine());
        assertEquals(
                List.of(0, 0, 6, 5, 0, 0, 7, 4, 4, 0),
                get(texts.semanticTokensFull(new SemanticTokensParams(main)))
                        .getData()
                        .subList(0, 10));
    }

    private void renames() throws Exception {
        assertEquals(
                2,
                get(texts.rename(new RenameParams(main, new Position(3, 13), "Pulse")))
                        .getChanges()
                        .size());
        var steps = get(texts.rename(new RenameParams(main, new Position(3, 5), "Wire")))
                .getDocumentChanges();
        assertTrue(((RenameFile) steps.get(2).getRight()).getNewUri().endsWith("/lib/Wire.le"));
        Exception clash = assertThrows(
                ExecutionException.class, () -> get(texts.rename(new RenameParams(main, new Position(1, 7), "X"))));
        assertEquals(
                "X is taken by the output declared at line 3.", clash.getCause().getMessage());
    }

    private void type(Range range, String text) {
        texts.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(main.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    private List<CompletionItem> completions(int line, int column) throws Exception {
        return get(texts.completion(new CompletionParams(main, new Position(line, column))))
                .getRight()
                .getItems();
    }

    /** Those of the latest version. */
    private List<Diagnostic> problems() throws InterruptedException {
        PublishDiagnosticsParams latest = next();
        while (latest.getVersion() != version) {
            latest = next();
        }
        return latest.getDiagnostics();
    }

    private PublishDiagnosticsParams next() throws InterruptedException {
        return Objects.requireNonNull(published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no diagnostics came");
    }

    private static List<String> codes(List<Diagnostic> problems) {
        return problems.stream().map(problem -> problem.getCode().getLeft()).toList();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private static <T> T get(CompletableFuture<T> answer) throws Exception {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
