package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.TextFile;
import org.lelang.ui.builder.Markers;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSettings;

class MarkerTest extends WorkbenchCase {
    private static final String PUMP =
            """
            ;; Runs the pump while the valve is open.
            module Pump:
            Input: Open;
            Output: Pressure;

            loop {
                present Open { emit Pressure }
                >> pause
            }
            end
            """;
    private static final String PLANT =
            """
            ;; Opens the valve under pressure.
            module Plant:
            Output: Open, Pressure;

            run Pump
            ||
            loop {
                present Pressure { emit Open }
                >> pause
            }
            end
            """;
    private static final String CALLER = "module Top: Input: Open; Output: Pressure; run Pump end";

    @TempDir
    Path disk;

    @Test
    void savingMarksTheExactRangeAndMendingClearsIt() throws Exception {
        IFile file = write("Pump.le", PUMP);
        LeEditor editor = openText(file);
        editAndSave(editor, "present Open", "present Open and Opne");
        assertEquals(List.of("Pump.le:7 unknown-signal Opne"), marked(project));
        assertEquals(IMarker.SEVERITY_ERROR, problems(file).get(0).getAttribute(IMarker.SEVERITY));

        editAndSave(editor, "Opne", "tick");
        assertEquals(List.of(), marked(project));
        assertTrue(project.getFile("le-gen/Pump.lec").exists());
    }

    @Test
    void rangesHoldInAFileWithAByteOrderMarkAndWindowsLineEnds() throws Exception {
        String text = "\uFEFF;; déjà\r\nmodule M:\r\nemit Lost\r\nend";
        IFile file = write(project.getFile("M.le"), text.getBytes(StandardCharsets.UTF_16LE));
        IMarker marker = problems(file).get(0);
        LeEditor editor = openText(file);
        assertEquals("Lost", Ui.get(() -> editor.document().get(marker.getAttribute(IMarker.CHAR_START, 0), 4)));
    }

    @Test
    void eachStepOfACycleIsMarkedInBothFilesUntilTheCalleeIsMended() throws Exception {
        write("Plant.le", PLANT);
        LeEditor pump = openText(write("Pump.le", PUMP));
        assertEquals(
                List.of(
                        "Plant.le:5 causality run Pump",
                        "Plant.le:8 causality Open",
                        "Plant.le:8 causality Pressure",
                        "Pump.le:7 causality Open",
                        "Pump.le:7 causality Pressure"),
                marked(project));
        assertEquals(1, problems(project).size());
        String explanation = problems(project).get(0).getAttribute(IMarker.MESSAGE, "");
        assertTrue(explanation.startsWith("causality cycle Open -> Pressure -> Open: each is emitted"), explanation);
        assertEquals(5, marks(project).size());
        for (IMarker step : marks(project)) {
            assertTrue(step.getAttribute(IMarker.MESSAGE, "").startsWith(explanation));
        }

        editAndSave(pump, "{ emit Pressure }", "{ pause >> emit Pressure }");
        assertEquals(List.of(), marked(project));
    }

    @Test
    void aNameThatIsUnknownAtThreePlacesIsOneProblem() throws Exception {
        write("M.le", "module M:\nemit X >>\nemit X >>\nemit X end");
        assertEquals(
                List.of("M.le:2 unknown-signal X", "M.le:3 unknown-signal X", "M.le:4 unknown-signal X"),
                marked(project));
        assertEquals(1, problems(project).size());
    }

    @Test
    void mendingTheCallerClearsTheCalleeToo() throws Exception {
        write("Pump.le", PUMP);
        LeEditor plant = openText(write("Plant.le", PLANT));
        assertFalse(marked(project.getFile("Pump.le")).isEmpty());
        editAndSave(plant, "{ emit Open }", "{ pause >> emit Open }");
        assertEquals(List.of(), marked(project));
    }

    @Test
    void addingRenamingAndDeletingACalleeUpdatesItsCaller() throws Exception {
        List<String> unknown = List.of("Top.le:1 unknown-module Pump");
        write("Top.le", CALLER);
        assertEquals(unknown, marked(project));
        write("Pump.le", PUMP);
        assertEquals(List.of(), marked(project));
        project.getFile("Pump.le").move(IPath.fromOSString("Old.le"), true, null);
        assertEquals(unknown, marked(project));
        assertFalse(project.getFile("le-gen/Pump.lec").exists());
        project.getFile("Old.le").move(IPath.fromOSString("Pump.le"), true, null);
        assertEquals(List.of(), marked(project));
        project.getFile("Pump.le").delete(true, null);
        assertEquals(unknown, marked(project));
    }

    @Test
    void markersThatStillHoldAreLeftAlone() throws Exception {
        write("Top.le", CALLER);
        List<IMarker> before = problems(project);
        write("Other.le", "module Other: pause end");
        assertEquals(1, before.size());
        assertEquals(before, problems(project));
    }

    @Test
    void aLibraryMayBeTheProjectsOwnOutput() throws Exception {
        write("Top.le", CALLER);
        write("lib/Pump.le", PUMP);
        assertEquals(1, marked(project).size());
        new ProjectSettings(List.of("lib/le-gen"), List.of()).save(project);
        assertEquals(List.of(), marked(project));

        write("lib/Pump.le", PUMP.replace("Open", "Start"));
        assertEquals(List.of("Top.le:1 unbound-signal Pump"), marked(project));
    }

    @Test
    void aFaultyLibraryOutsideTheWorkspaceShowsAtTheRun() throws Exception {
        Path pump = Files.writeString(disk.resolve("Pump.le"), PUMP.replace("loop {", "loop"));
        new ProjectSettings(List.of(disk.toString()), List.of()).save(project);
        write("Top.le", CALLER);
        assertEquals(List.of("Top.le:1 syntax Pump"), marked(project));
        assertTrue(problems(project).get(0).getAttribute(IMarker.MESSAGE, "").startsWith(pump + ":"));

        Files.writeString(pump, PUMP);
        Ui.await("the library's mend to be seen", () -> project.getFile("le-gen/Top.lec")
                .exists());
        assertEquals(List.of(), marked(project));
    }

    @Test
    void aCycleThroughAnotherProjectFollowsBothOfThem() throws Exception {
        new ProjectSettings(List.of("../parts"), List.of()).save(project);
        write("Plant.le", PLANT);
        awaitBuild();
        IProject parts = LeProjects.create("parts", null);
        IFile pump = write(parts.getFile("Pump.le"), PUMP.getBytes(StandardCharsets.UTF_8));
        assertEquals(2, marked(parts).size());

        write(pump, PUMP.replace("{ emit", "{ pause >> emit").getBytes(StandardCharsets.UTF_8));
        assertEquals(List.of(), marked(workspace.getRoot()));
        write(pump, PUMP.getBytes(StandardCharsets.UTF_8));
        assertEquals(2, marked(parts).size());
        project.close(null);
        assertEquals(List.of(), marked(parts));
    }

    @Test
    void anAutomaticBuildThatIsProvingACycleGivesWayToASave() throws Exception {
        String stages = IntStream.range(0, 48)
                .mapToObj(i -> "run Bit[C" + i + "\\I, C" + (i + 1) + "\\O]")
                .collect(Collectors.joining(" || "));
        String carries = IntStream.rangeClosed(1, 48).mapToObj(i -> "C" + i).collect(Collectors.joining(", "));
        write("Bit.le", "module Bit: Input: I; Output: O; loop { wait I >> wait I >> emit O } end");
        LeEditor editor = openText(write(
                "Slow.le",
                "module Slow: Input: C0; Output: X; local " + carries + " { " + stages
                        + " || wait C48 >> present X { emit X } } end"));
        Ui.await(
                "the build's proof",
                () -> Thread.getAllStackTraces().values().stream()
                                .flatMap(Stream::of)
                                .anyMatch(frame -> frame.getClassName().startsWith("org.lelang.verify."))
                        && Stream.of(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
                                .anyMatch(job -> job.getState() == Job.RUNNING));

        editAndSave(editor, "present X { emit X }", "emit X");

        assertEquals(0, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length, "the proof ended");
        assertEquals(List.of(), marked(project));
        assertTrue(project.getFile("le-gen/Slow.lec").exists());
    }

    private static void editAndSave(LeEditor editor, String old, String text) {
        Ui.run(() -> {
            editor.document().replace(editor.document().get().indexOf(old), old.length(), text);
            editor.doSave(null);
        });
    }

    /** Each place that has an error, as its file, line, code and text. */
    private static List<String> marked(IResource resource) throws Exception {
        Set<String> places = new TreeSet<>();
        for (IMarker marker : marks(resource)) {
            String text =
                    TextFile.read(marker.getResource().getLocation().toPath()).text();
            places.add(marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER) + " "
                    + marker.getAttribute(Markers.CODE) + " "
                    + text.substring(
                            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0)));
        }
        return List.copyOf(places);
    }
}
