package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lelang.tests.editor.RawClient.at;
import static org.lelang.tests.editor.RawClient.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What LSP 3.17 asks of a server, whatever its language. */
class LspProtocolTest {
    private static final String TEXT =
            "module Main:\\nInput: A; ;; *a* \uD83D\uDE00\\nOutput: X;\\npresent A emit Z >> emit X\\nend\\n"
                    + "module Two: automaton state s; transition initial -> s; end\\n";

    @TempDir
    Path root;

    private RawClient client;
    private String uri;
    private String document;

    @BeforeEach
    void start() throws IOException {
        client = new RawClient(root.resolve("errors"));
        uri = root.resolve("Main.le").toUri().toString();
        document = "'textDocument':{'uri':'" + uri + "'}";
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
        assertEquals("", Files.readString(root.resolve("errors")));
    }

    private JsonElement initialize(String capabilities) throws Exception {
        JsonObject answer =
                client.ask("initialize", "{'rootUri':'" + root.toUri() + "','capabilities':" + capabilities + "}");
        client.tell("initialized", "{}");
        return at(answer, "result.capabilities");
    }

    private void open(String text) throws IOException {
        client.tell(
                "textDocument/didOpen",
                "{'textDocument':{'uri':'" + uri + "','languageId':'le','version':1,'text':'" + text + "'}}");
    }

    private void change(int line, int from, int to, String text) throws IOException {
        client.tell(
                "textDocument/didChange",
                "{'textDocument':{'uri':'" + uri + "','version':2},'contentChanges':[{'range':" + range(line, from, to)
                        + ",'text':'" + text + "'}]}");
    }

    private static String range(int line, int from, int to) {
        return "{'start':{'line':%s,'character':%s},'end':{'line':%s,'character':%s}}".formatted(line, from, line, to);
    }

    private String caret(int line, int column, String more) {
        return "{" + document + ",'position':{'line':" + line + ",'character':" + column + "}" + more + "}";
    }

    private JsonElement problems() throws InterruptedException {
        return at(client.next("textDocument/publishDiagnostics"), "params.diagnostics");
    }

    private void awaitProblems(List<String> codes) throws InterruptedException {
        List<String> found;
        do {
            found = problems().getAsJsonArray().asList().stream()
                    .map(problem -> at(problem, "code").getAsString())
                    .toList();
        } while (!found.equals(codes));
    }

    private JsonElement actions(JsonElement problems, String more) throws Exception {
        return at(
                client.ask(
                        "textDocument/codeAction",
                        "{" + document + ",'range':" + range(3, 15, 16) + ",'context':{'diagnostics':" + problems + more
                                + "}}"),
                "result");
    }

    private static void assertError(int code, JsonObject answer) {
        assertEquals(code, at(answer, "error.code").getAsInt(), answer::toString);
    }

    @Test
    void eachMessageHasItsTimeAndEachMistakeItsCode() throws Exception {
        open(TEXT);
        assertError(-32002, client.ask("textDocument/hover", caret(1, 7, "")));
        assertError(-32002, client.ask("shutdown", "null"));
        assertError(-32602, client.ask("initialize", "{'capabilities':{},'initializationOptions':{'libraries':[{}]}}"));
        initialize("{}");
        assertError(-32600, client.ask("initialize", "{'capabilities':{}}"));
        assertError(-32803, client.ask("textDocument/hover", caret(1, 7, "")));
        open(TEXT);
        for (String method : List.of("nonsense", "$/nonsense", "textDocument/signatureHelp")) {
            client.tell(method, caret(0, 0, ""));
            assertError(-32601, client.ask(method, caret(0, 0, "")));
        }
        client.tell("$/setTrace", "{'value':'off'}");
        client.tell("$/cancelRequest", "{'id':1}");
        for (String params : List.of("null", "{}", "{" + document + "}", "{'position':'here'}")) {
            assertError(-32602, client.ask("textDocument/hover", params));
        }
        client.write("{'jsonrpc':");
        assertError(-32700, client.answer("null"));
        client.write("[]");
        assertError(-32600, client.answer("null"));

        List<Integer> ids = new ArrayList<>();
        for (int i = 1; i <= 20; i++) {
            ids.add(client.send("textDocument/prepareRename", caret(1, 7, "")));
            change(1, 7, 7, "A");
        }
        int shutdown = client.send("shutdown", "null");
        int late = client.send("textDocument/hover", caret(1, 7, ""));
        client.tell("exit", "null");
        for (int i = 0; i < ids.size(); i++) {
            assertEquals(json(range(1, 7, 8 + i)), at(client.answer("" + ids.get(i)), "result"));
        }
        assertTrue(at(client.answer("" + shutdown), "result").isJsonNull());
        assertError(-32600, client.answer("" + late));
        assertEquals(0, client.status());
    }

    @Test
    void aClientThatDeclaresLittleGetsThePlainForms() throws Exception {
        assertEquals(json("true"), at(initialize("{'workspace':{'applyEdit':true}}"), "renameProvider"));
        open(TEXT);
        JsonElement problems = problems();
        assertFalse(problems.toString().contains("relatedInformation"));
        JsonElement hover = at(client.ask("textDocument/hover", caret(1, 7, "")), "result.contents");
        assertEquals(json("'plaintext'"), at(hover, "kind"));
        assertTrue(at(hover, "value").getAsString().startsWith("input A of Main\n\n*a* "), hover::toString);
        JsonElement symbols = at(client.ask("textDocument/documentSymbol", "{" + document + "}"), "result");
        assertEquals(json("'Main'"), at(symbols, "1.containerName"));
        assertEquals(uri, at(symbols, "1.location.uri").getAsString());
        assertEquals(json("14"), at(symbols, "4.kind"));

        String command = at(actions(problems, ""), "0").toString();
        assertEquals(json("'le.quickFix'"), at(json(command), "command"));
        int executing = client.send("workspace/executeCommand", command);
        JsonObject apply = client.next("workspace/applyEdit");
        assertTrue(at(apply, "params.edit.changes").getAsJsonObject().has(uri));
        change(0, 0, 0, " ");
        client.write("{'jsonrpc':'2.0','id':" + apply.get("id") + ",'result':{'applied':true}}");
        assertTrue(at(client.answer("" + executing), "result").isJsonNull());
        assertError(-32803, client.ask("workspace/executeCommand", command));

        change(1, 18, 19, "\\ude01");
        change(1, 18, 18, "x");
        String comment = at(client.ask("textDocument/hover", caret(1, 7, "")), "result.contents.value")
                .getAsString();
        assertTrue(comment.contains("*a* x\uD83D\uDE01"), comment);
    }

    @Test
    void aClientThatDeclaresMuchGetsWhatItAsksFor() throws Exception {
        initialize(
                """
                {'workspace':{'workspaceEdit':{'documentChanges':true},
                              'didChangeWatchedFiles':{'dynamicRegistration':true}},
                 'textDocument':{'hover':{'contentFormat':['plaintext','markdown']},'foldingRange':{'rangeLimit':0},
                                 'codeAction':{'codeActionLiteralSupport':{'codeActionKind':{'valueSet':[]}}}}}""");
        JsonElement watch = at(client.next("client/registerCapability"), "params.registrations.0");
        assertEquals(json("'workspace/didChangeWatchedFiles'"), at(watch, "method"));
        assertEquals(json("'**/*.le'"), at(watch, "registerOptions.watchers.0.globPattern"));
        open(TEXT);
        JsonElement problems = problems();
        assertEquals(json("[]"), actions(problems, ",'only':['source.organizeImports','quick']"));
        assertEquals(
                json("1"),
                at(actions(problems, ",'only':['quickfix']"), "0.edit.documentChanges.0.textDocument.version"));
        assertEquals(
                json("'plaintext'"), at(client.ask("textDocument/hover", caret(1, 7, "")), "result.contents.kind"));
        assertEquals(json("[]"), at(client.ask("textDocument/foldingRange", "{" + document + "}"), "result"));
        assertError(-32803, client.ask("textDocument/rename", caret(0, 8, ",'newName':'Other'")));
        change(3, 15, 16, "\uD83D\uDE00");
        JsonElement unknown = problems();
        while (!unknown.toString().contains("syntax")) {
            unknown = problems();
        }
        assertEquals(json(range(3, 15, 17)), at(unknown, "0.range"));
        client.tell("exit", "null");
        assertEquals(1, client.status());
    }

    @Test
    void aCalleeThatChangesOnDiskIsSeenEvenIfTheClientSaysNothing() throws Exception {
        Path callee = root.resolve("Relay.le");
        initialize("{}");
        open("module Main: Output: X; run Relay end");
        awaitProblems(List.of("unknown-module"));
        Files.writeString(callee, "module Relay: Output: X; emit X end");
        awaitProblems(List.of());
        Files.writeString(callee, "module Relay: Output: X; emit end");
        awaitProblems(List.of("syntax"));
        Files.delete(callee);
        awaitProblems(List.of("unknown-module"));
    }

    @Test
    void itEndsWithTheProcessThatStartedIt() throws Exception {
        Process editor = new ProcessBuilder("sleep", "200").start();
        try {
            at(client.ask("initialize", "{'processId':" + editor.pid() + ",'capabilities':{}}"), "result");
            client.ask("nonsense", "{}");
        } finally {
            editor.destroyForcibly();
        }
        assertEquals(1, client.status());
    }
}
