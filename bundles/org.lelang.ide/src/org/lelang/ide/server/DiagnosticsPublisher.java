package org.lelang.ide.server;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.compiler.build.Build;
import org.lelang.ide.workspace.Problems;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;

/** Compiles the open texts on a thread of its own once typing pauses, so that no request waits for the compiler. */
final class DiagnosticsPublisher {
    static final String SOURCE = "le";

    private static final long PAUSE_MILLISECONDS = 150;
    private static final long WATCH_SECONDS = 1;

    private final Workspace workspace;
    private final Documents documents;
    private final Folders folders;
    private final Supplier<LanguageClient> client;
    private final Supplier<ClientAbilities> abilities;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong round = new AtomicLong();
    private final Set<String> published = new HashSet<>();
    private final DiskWatch disk = new DiskWatch();
    private volatile boolean stopped;

    DiagnosticsPublisher(
            Workspace workspace,
            Documents documents,
            Folders folders,
            Supplier<LanguageClient> client,
            Supplier<ClientAbilities> abilities,
            Runnable filesChanged) {
        this.folders = folders;
        this.abilities = abilities;
        this.workspace = workspace;
        this.documents = documents;
        this.client = client;
        Runnable look = () -> {
            if (!stopped && disk.hasChanged()) {
                filesChanged.run();
            }
        };
        thread.scheduleWithFixedDelay(look, WATCH_SECONDS, WATCH_SECONDS, TimeUnit.SECONDS);
    }

    /** Publishes no more. */
    void stop() {
        stopped = true;
    }

    /** Gives up the round under way, and starts another. */
    void restart() {
        long mine = round.incrementAndGet();
        thread.schedule(() -> publish(() -> stopped || round.get() != mine), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private void publish(Progress progress) {
        try {
            progress.checkCancelled();
            Map<Path, Documents.Open> open = documents.all();
            Set<String> closed = new HashSet<>(published);
            open.values().forEach(document -> closed.remove(document.uri()));
            closed.forEach(uri -> client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
            published.removeAll(closed);
            Instant start = Instant.now();
            Set<Path> read = new HashSet<>(folders.libraries);
            Snapshot snapshot = workspace.snapshot(Documents.texts(open));
            open.forEach((file, document) -> {
                SourceText source = new SourceText(file, document.text());
                Build build = snapshot.buildWithCallers(file, progress);
                build.files().keySet().forEach(needed -> read.addAll(List.of(needed, FileNames.folder(needed))));
                var problems = Problems.in(build, file, open::containsKey).stream()
                        .map(problem -> convert(source, problem))
                        .toList();
                if (!abilities.get().relatedInformation()) {
                    problems.forEach(problem -> problem.setRelatedInformation(null));
                }
                progress.checkCancelled();
                published.add(document.uri());
                client.get()
                        .publishDiagnostics(new PublishDiagnosticsParams(document.uri(), problems, document.version()));
            });
            disk.watch(read, start);
        } catch (CancellationException outdated) {
            // The round that cancelled this one publishes.
        } catch (RuntimeException failure) {
            client.get().logMessage(new MessageParams(MessageType.Error, "internal error: " + failure));
        }
    }

    /** A further place of a problem is a hint, which editors mark but do not count, and it leads to the problem. */
    private org.eclipse.lsp4j.Diagnostic convert(SourceText source, Problems.Shown shown) {
        var converted = convert(source, shown.diagnostic());
        shown.partOf().ifPresent(whole -> {
            converted.setSeverity(DiagnosticSeverity.Hint);
            converted.setRelatedInformation(List.of(new DiagnosticRelatedInformation(
                    new org.eclipse.lsp4j.Location(
                            documents.uri(whole.location().file()), Positions.range(whole.location())),
                    "the problem is listed here")));
        });
        return converted;
    }

    private org.eclipse.lsp4j.Diagnostic convert(SourceText source, Diagnostic problem) {
        var converted = new org.eclipse.lsp4j.Diagnostic(
                Positions.range(
                        source, problem.location().offset(), problem.location().end()),
                problem.message(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                problem.code().spelling());
        converted.setRelatedInformation(problem.notes().stream()
                .map(note -> new DiagnosticRelatedInformation(
                        new org.eclipse.lsp4j.Location(
                                documents.uri(note.location().file()), Positions.range(note.location())),
                        note.message()))
                .toList());
        return converted;
    }
}
