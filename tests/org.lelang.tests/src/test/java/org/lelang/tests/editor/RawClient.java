package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.lelang.tests.support.Cli;

/** Speaks to {@code le lsp} with no library between, so that it sees what is sent. In its JSON, ' stands for ". */
final class RawClient implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final Process process;
    private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
    private final List<JsonObject> passedOver = new ArrayList<>();
    private int lastId;

    RawClient(Path errors) throws IOException {
        process = new ProcessBuilder(Cli.command("lsp"))
                .redirectError(errors.toFile())
                .start();
        new Thread(this::listen).start();
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text.replace('\'', '"'));
    }

    /** The part of a message at a path such as {@code result.0.name}. */
    static JsonElement at(JsonElement message, String path) {
        JsonElement part = message;
        for (String step : path.split("\\.")) {
            part = part.isJsonArray()
                    ? part.getAsJsonArray().get(Integer.parseInt(step))
                    : part.getAsJsonObject().get(step);
            assertNotNull(part, () -> "no " + path + " in " + message);
        }
        return part;
    }

    void write(String text) throws IOException {
        byte[] body = text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        process.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    void tell(String method, String params) throws IOException {
        write("{'jsonrpc':'2.0','method':'" + method + "','params':" + params + "}");
    }

    /** Sends a request, and gives its id. */
    int send(String method, String params) throws IOException {
        write("{'jsonrpc':'2.0','id':" + ++lastId + ",'method':'" + method + "','params':" + params + "}");
        return lastId;
    }

    JsonObject ask(String method, String params) throws IOException, InterruptedException {
        return answer(Integer.toString(send(method, params)));
    }

    JsonObject answer(String id) throws InterruptedException {
        return await(message -> !message.has("method") && json(id).equals(message.get("id")));
    }

    JsonObject next(String method) throws InterruptedException {
        return await(message -> json("'" + method + "'").equals(message.get("method")));
    }

    int status() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
        while (passedOver.stream().noneMatch(wanted)) {
            JsonObject message = arriving.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(message, () -> "only these came: " + passedOver);
            passedOver.add(message);
        }
        JsonObject found = passedOver.stream().filter(wanted).findFirst().orElseThrow();
        passedOver.remove(found);
        return found;
    }

    private void listen() {
        try (DataInputStream in = new DataInputStream(process.getInputStream())) {
            while (true) {
                StringBuilder header = new StringBuilder();
                while (header.indexOf("\r\n\r\n") < 0) {
                    header.append((char) in.readByte());
                }
                byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
                arriving.add(JsonParser.parseString(new String(body, StandardCharsets.UTF_8))
                        .getAsJsonObject());
            }
        } catch (IOException ended) {
            // Whoever waits for a message says which did not come.
        }
    }
}
