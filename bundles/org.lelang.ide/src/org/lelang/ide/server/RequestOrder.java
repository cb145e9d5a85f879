package org.lelang.ide.server;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;

/**
 * Answers each request from the texts as they were when it came: reads run side by side, and a write waits for them.
 * Xtext's own manager cancels them instead, which the protocol leaves to the client.
 */
final class RequestOrder implements IRequestManager {
    /** A read that has run so long gives way to a write, if it can. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger waitingWrites = new AtomicInteger();
    private CompletableFuture<?> lastWrite = CompletableFuture.completedFuture(true);
    private CompletableFuture<?> all = lastWrite;

    @Override
    public synchronized <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
        CompletableFuture<V> answer = new CompletableFuture<>();
        all = CompletableFuture.allOf(all, lastWrite.thenRunAsync(() -> give(answer, read), threads));
        return answer;
    }

    @Override
    public synchronized <U, V> CompletableFuture<V> runWrite(
            Function0<? extends U> first, Function2<? super CancelIndicator, ? super U, ? extends V> then) {
        CompletableFuture<V> answer = new CompletableFuture<>();
        waitingWrites.incrementAndGet();
        lastWrite = all.thenRunAsync(
                () -> {
                    waitingWrites.decrementAndGet();
                    give(answer, cancel -> then.apply(cancel, first.apply()));
                },
                threads);
        all = lastWrite;
        return answer;
    }

    /** An answer of null, which is given once all that has come so far is answered. */
    synchronized CompletableFuture<Object> afterAll() {
        CompletableFuture<Object> answer = new CompletableFuture<>();
        all = all.thenRun(() -> answer.complete(null));
        return answer;
    }

    @Override
    public void shutdown() {
        threads.shutdown();
    }

    private <V> void give(CompletableFuture<V> answer, Function1<? super CancelIndicator, ? extends V> work) {
        if (answer.isCancelled()) {
            return;
        }
        long start = System.nanoTime();
        CancelIndicator cancel =
                () -> answer.isCancelled() || waitingWrites.get() > 0 && System.nanoTime() - start > PATIENCE.toNanos();
        try {
            answer.complete(work.apply(cancel));
        } catch (CancellationException outdated) {
            answer.completeExceptionally(Refusals.of(ResponseErrorCode.ContentModified, "The text has changed."));
        } catch (RuntimeException | Error failure) {
            answer.completeExceptionally(failure);
        }
    }
}
