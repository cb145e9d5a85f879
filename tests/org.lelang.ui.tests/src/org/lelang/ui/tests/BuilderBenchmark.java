package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.Test;
import org.lelang.benchmarks.MixedProgram;
import org.lelang.benchmarks.Samples;
import org.lelang.ui.editor.LeEditor;

/** Times the way from a save to its markers in MIXED(1000). Its name keeps it out of the tests. */
class BuilderBenchmark extends WorkbenchCase {
    private static final int EDITS = 21;

    @Test
    void saveToMarkers() throws Exception {
        Map<String, String> files = MixedProgram.files(1_000);
        workspace.run(
                monitor -> {
                    for (Map.Entry<String, String> file : files.entrySet()) {
                        write(file.getKey(), file.getValue());
                    }
                },
                null);
        awaitBuild();
        double[] whole = new double[3];
        for (int round = 0; round < whole.length; round++) {
            project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
            long start = System.nanoTime();
            project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
            awaitBuild();
            whole[round] = (System.nanoTime() - start) / 1e6;
        }
        IFile leaf = project.getFile(files.keySet().iterator().next());
        double[] edits = timeEdits(leaf, files.get(leaf.getName()));
        System.out.printf(
                Locale.ROOT,
                "whole build: %.0f ms; save to markers: %.0f ms; ratio: %.0fx%n",
                Samples.median(whole),
                Samples.median(edits),
                Samples.median(whole) / Samples.median(edits));
    }

    /** Each edit changes the leaf's logic, and adds or removes a warning, whose marker ends the wait. */
    private double[] timeEdits(IFile leaf, String original) throws Exception {
        String edited = MixedProgram.edited(original).replace("Output:", "Run: \"gone\" : Nobody;\nOutput:");
        LeEditor editor = openText(leaf);
        BlockingQueue<Long> marked = new LinkedBlockingQueue<>();
        IResourceChangeListener listener = event -> {
            if (event.findMarkerDeltas(IMarker.PROBLEM, true).length > 0) {
                marked.add(System.nanoTime());
            }
        };
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        double[] milliseconds = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            String text = edit % 2 == 0 ? edited : original;
            Ui.run(() -> editor.document().set(text));
            Thread.sleep(1_500);
            marked.clear();
            long start = Ui.get(() -> {
                long now = System.nanoTime();
                editor.doSave(null);
                return now;
            });
            Long end = marked.poll(1, TimeUnit.MINUTES);
            assertNotNull(end, "the markers did not change");
            milliseconds[edit] = (end - start) / 1e6;
            awaitBuild();
        }
        workspace.removeResourceChangeListener(listener);
        return milliseconds;
    }
}
