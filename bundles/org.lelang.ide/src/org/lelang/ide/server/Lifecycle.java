package org.lelang.ide.server;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Logger;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;

/** Lets a message through only if the server offers it, and between {@code initialize} and {@code shutdown}. */
final class Lifecycle extends RemoteEndpoint {
    private static final String INITIALIZE = "initialize";
    private static final String SHUTDOWN = "shutdown";
    private static final Logger LIBRARY_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

    private final MessageConsumer out;
    private final CompletableFuture<Boolean> orderly = new CompletableFuture<>();
    private volatile boolean shutDown;
    private final DocumentServer server;

    /** Makes what is no message a faulty request without an id, so that it is answered. */
    private static final class Parser extends MessageJsonHandler {
        Parser(Map<String, JsonRpcMethod> methods) {
            super(methods);
        }

        @Override
        public Message parseMessage(Reader input) {
            try {
                return Optional.ofNullable(super.parseMessage(input))
                        .orElseThrow(() -> new JsonParseException(new EOFException()));
            } catch (JsonParseException failure) {
                throw new MessageIssueException(
                        new RequestMessage(),
                        new MessageIssue(
                                "This is not a JSON-RPC message.", ResponseErrorCode.ParseError.getValue(), failure));
            }
        }
    }

    private Lifecycle(MessageConsumer out, DocumentServer server) {
        super(out, ServiceEndpoints.toEndpoint(server));
        this.out = out;
        this.server = server;
    }

    /** Connects a server to its client. The future is true if the client asked for a shutdown before it left. */
    static CompletableFuture<Boolean> start(DocumentServer server, InputStream in, OutputStream out) {
        // A cancellation may cross its answer, which is no fault.
        LIBRARY_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unmatched cancel"));
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>() {
            @Override
            protected MessageJsonHandler createJsonHandler() {
                return new Parser(getSupportedMethods());
            }

            @Override
            protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
                Lifecycle endpoint = new Lifecycle(new StreamMessageConsumer(out, json), server);
                json.setMethodProvider(endpoint);
                endpoint.setJsonHandler(json);
                return endpoint;
            }
        }.setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .create();
        server.connect(launcher.getRemoteProxy());
        Lifecycle lifecycle = (Lifecycle) launcher.getRemoteEndpoint();
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> Futures.getUnchecked(listening), Executors.newSingleThreadExecutor())
                .whenComplete((closed, failure) -> lifecycle.exit());
        return lifecycle.orderly;
    }

    @Override
    protected void handleRequest(RequestMessage request) {
        String method = request.getMethod();
        if (shutDown) {
            refuse(request, ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        } else if (!server.isInitialized() && !INITIALIZE.equals(method)) {
            refuse(request, ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        } else if (server.isInitialized() && INITIALIZE.equals(method)) {
            refuse(request, ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        } else if (!Offer.REQUESTS.contains(method)) {
            refuse(request, ResponseErrorCode.MethodNotFound, "The server does not offer " + method + ".");
        } else if (SHUTDOWN.equals(method)) {
            shutDown = true;
            request.setParams(null);
            super.handleRequest(request);
        } else if (request.getParams() == null) {
            refuse(request, ResponseErrorCode.InvalidParams, method + " takes parameters.");
        } else {
            super.handleRequest(request);
            if (request.getParams() instanceof InitializeParams params && params.getProcessId() != null) {
                // A client in another container has a number that means nothing here.
                ProcessHandle.of(params.getProcessId())
                        .ifPresent(client -> client.onExit().thenRun(this::exit));
            }
        }
    }

    @Override
    protected void handleNotification(NotificationMessage notification) {
        String method = notification.getMethod();
        if ("exit".equals(method)) {
            exit();
        } else if (server.isInitialized()
                && Offer.NOTIFICATIONS.contains(method)
                && (!shutDown
                        || MessageJsonHandler.CANCEL_METHOD.getMethodName().equals(method))) {
            super.handleNotification(notification);
        }
    }

    /** The library calls every unreadable request a parse error, though its JSON may be sound. */
    @Override
    protected void handleRequestIssues(RequestMessage request, List<MessageIssue> issues) {
        MessageIssue issue = issues.get(0);
        boolean malformed = issue.getCause() != null
                && Throwables.getCausalChain(issue.getCause()).stream().anyMatch(IOException.class::isInstance);
        ResponseErrorCode sound =
                request.getMethod() == null ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.InvalidParams;
        refuse(request, malformed ? ResponseErrorCode.ParseError : sound, issue.getText());
    }

    @Override
    protected void logIssues(Message message, List<MessageIssue> issues) {
        if (!(message instanceof RequestMessage)) {
            super.logIssues(message, issues);
        }
    }

    private void refuse(RequestMessage request, ResponseErrorCode code, String reason) {
        out.consume(createErrorResponseMessage(request, new ResponseError(code, reason, null)));
    }

    private void exit() {
        orderly.complete(shutDown);
    }
}
