package org.lelang.ui.editor;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.workspace.Snapshot;

/**
 * Does for an editor's commands what needs a parse, off the UI thread. That thread waits a moment for the result, so
 * that in a file of a usual size a command is done before the next key is read.
 */
public final class Errands {
    private static final long MOMENT_MILLIS = 100;

    private final LeEditor editor;
    private @Nullable Object latest;

    Errands(LeEditor editor) {
        this.editor = editor;
    }

    /**
     * Uses the result on the UI thread, unless by then the text has changed or another command has been given.
     *
     * @param command its name, to say that it was given up; empty for what the user did not ask for
     */
    public <T> void run(String command, Function<Snapshot, T> work, Consumer<T> use) {
        long stamp = stamp();
        IDocument document = editor.document();
        StyledText widget = editor.viewer().getTextWidget();
        Display display = widget.getDisplay();
        CompletableFuture<T> result = start(work);
        latest = result;
        awaitBriefly(result)
                .ifPresentOrElse(
                        use,
                        () -> result.thenAccept(late -> display.asyncExec(() -> {
                            if (latest != result || widget.isDisposed()) {
                                return;
                            }
                            if (document == editor.document() && stamp == stamp()) {
                                use.accept(late);
                            } else if (!command.isEmpty()) {
                                editor.tell(command + " was given up, since the text has changed.");
                            }
                        })));
    }

    /** For what Eclipse wants at once, and can do without: nothing, if it takes more than a moment. */
    <T> Optional<T> briefly(Function<Snapshot, T> work) {
        return awaitBriefly(start(work));
    }

    /** Tells one text of the document from another. */
    long stamp() {
        return ((IDocumentExtension4) editor.document()).getModificationStamp();
    }

    private <T> CompletableFuture<T> start(Function<Snapshot, T> work) {
        Snapshot snapshot = editor.snapshot();
        CompletableFuture<T> result = new CompletableFuture<>();
        Job job =
                Job.createSystem("Reading LE source", (ICoreRunnable) monitor -> result.complete(work.apply(snapshot)));
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
        return result;
    }

    private static <T> Optional<T> awaitBriefly(CompletableFuture<T> result) {
        return result.thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), MOMENT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }
}
