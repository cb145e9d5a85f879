package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.ui.builder.Markers;
import org.lelang.ui.project.CodeSettings;
import org.lelang.ui.project.ProjectSettings;

/** What each build does, as its progress and its files show. Builds are started by hand here. */
class BuilderTest extends WorkbenchCase {
    private static final String LEAF = "module Leaf: Input: I; Output: O; wait I >> emit O end";
    private static final String NEW_LEAF = LEAF.replace("emit", "pause >> emit");

    private final List<String> activities = new CopyOnWriteArrayList<>();

    @BeforeEach
    void buildFourModules() throws Exception {
        setAutoBuilding(false);
        write("Leaf.le", LEAF);
        write("Middle.le", "module Middle: Input: I; Output: O; run Leaf end");
        write("Top.le", "module Top: Input: I; Output: O; run Middle end");
        write("other/Apart.le", "module Apart: Output: O; emit O end");
        build("");
    }

    @AfterEach
    void restoreAutoBuilding() throws CoreException {
        setAutoBuilding(true);
    }

    @Test
    void outputGoesToADerivedFolderBesideEachSource() throws Exception {
        assertEquals(List.of("Apart", "Leaf", "Middle", "Top"), did("Compiling "));
        for (String path : List.of("le-gen", "le-gen/Top.lec", "other/le-gen", "other/le-gen/Apart.lec")) {
            assertTrue(project.findMember(path).isDerived(), path);
        }
        assertEquals(List.of(), problems(project));
    }

    @Test
    void anEditCompilesOneFileAndRelinksOnlyItsCallers() throws Exception {
        long top = project.getFile("le-gen/Top.lec").getModificationStamp();
        write("Leaf.le", NEW_LEAF);
        build("");

        assertEquals(List.of("Leaf"), did("Compiling "));
        assertEquals(List.of("Leaf", "Middle", "Top"), did("Linking "));
        assertEquals(List.of("Leaf.lec"), did("Writing "));
        assertEquals(top, project.getFile("le-gen/Top.lec").getModificationStamp());
    }

    @Test
    void aCancelledBuildStopsAndTheNextOneEndsItsWork() throws Exception {
        String old = project.getFile("le-gen/Leaf.lec").readString();
        write("Leaf.le", NEW_LEAF);
        assertThrows(OperationCanceledException.class, () -> build("Linking Middle"));
        assertEquals(List.of("Leaf", "Middle"), did("Linking "));
        assertEquals(old, project.getFile("le-gen/Leaf.lec").readString());

        build("");
        assertEquals(List.of(), did("Compiling "));
        assertNotEquals(old, project.getFile("le-gen/Leaf.lec").readString());
    }

    @Test
    void aFaultySourceLeavesNoOldOutput() throws Exception {
        write("Leaf.le", LEAF.replace("emit O", "emit P"));
        build("");
        assertFalse(project.getFile("le-gen/Leaf.lec").exists());
        assertTrue(project.getFile("other/le-gen/Apart.lec").exists());

        write("Leaf.le", LEAF);
        build("");
        assertEquals(3, project.getFolder("le-gen").members().length);
    }

    @Test
    void outputFollowsAMovedSource() throws Exception {
        project.getFile("other/Apart.le").move(project.getFullPath().append("Apart.le"), true, null);
        build("");
        assertTrue(project.getFile("le-gen/Apart.lec").exists());
        assertFalse(project.getFolder("other/le-gen").exists());
    }

    @Test
    void deletedOrEditedOutputComesBack() throws Exception {
        String top = project.getFile("le-gen/Top.lec").readString();
        project.getFile("le-gen/Leaf.lec").delete(true, null);
        write("le-gen/Top.lec", top.substring(0, top.length() / 2));
        build("");
        assertEquals(List.of("Leaf.lec", "Top.lec"), did("Writing "));
        assertEquals(top, project.getFile("le-gen/Top.lec").readString());
    }

    @Test
    void cleanRemovesOutputAndMarkersButNothingOfTheUsers() throws Exception {
        write("Bad.le", "module Bad: emit X end");
        build("");
        assertFalse(problems(project).isEmpty());
        Path notes = Files.writeString(project.getLocation().toPath().resolve("le-gen/notes.txt"), "mine");
        IFile mine = write("le-gen/Top.lec", "mine too");
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);

        assertEquals(List.of(), problems(project));
        assertFalse(project.getLocation().append("other/le-gen").toFile().exists());
        assertFalse(project.getFile("le-gen/Leaf.lec").exists());
        assertEquals("mine", Files.readString(notes));

        build("");
        assertEquals(List.of("Apart", "Bad", "Leaf", "Middle", "Top"), did("Compiling "));
        assertEquals("mine too", mine.readString());
        String message = problems(project.getFile("Top.le")).get(0).getAttribute(IMarker.MESSAGE, "");
        assertTrue(message.startsWith("cannot write le-gen/Top.lec"), message);
    }

    @Test
    void theCodeIsWrittenAsTheSettingsSay() throws Exception {
        generateWith(new CodeOptions(CodeStyle.TRACEABLE, true, Optional.of("my.plant")));
        assertTrue(project.getFile("le-gen/Top.c").readString().contains("Top.le:"));
        assertTrue(project.getFile("le-gen/Top_main.c").exists());
        assertTrue(project.getFile("le-gen/Top.java").readString().contains("package my.plant;"));

        generateWith(new CodeOptions(CodeStyle.FAST, false, Optional.of("a; class B {}")));
        assertFalse(project.getFile("le-gen/Top.java").exists());
        assertTrue(problems(project).get(0).getAttribute(IMarker.MESSAGE, "").contains("cannot be a package of Java"));
    }

    private void generateWith(CodeOptions options) throws Exception {
        new ProjectSettings(List.of(), List.of("c", "java"), new CodeSettings(StateEncoding.BINARY, options))
                .save(project);
        build("");
    }

    @Test
    void targetsFollowTheSettingsAndTheCallees() throws Exception {
        new ProjectSettings(List.of(), List.of("c", "vhdl")).save(project);
        build("");
        assertTrue(project.getFile("le-gen/Top.vhd").isDerived());
        String top = project.getFile("le-gen/Top.vhd").readString();

        write("Leaf.le", NEW_LEAF);
        build("");
        assertEquals("Leaf.c Leaf.lec Leaf.vhd Middle.c Middle.vhd Top.c Top.vhd", String.join(" ", did("Writing ")));
        assertNotEquals(top, project.getFile("le-gen/Top.vhd").readString());

        new ProjectSettings(List.of(), List.of("c")).save(project);
        write("other/Apart.le", "module Apart: emit X end");
        build("");
        assertTrue(project.getFile("le-gen/Top.h").exists());
        assertFalse(project.getFile("le-gen/Top.vhd").exists());
        assertFalse(project.getFolder("other/le-gen").exists());
    }

    @Test
    void neitherABuildNorCleanTouchesAUsersFileWithATargetsName() throws Exception {
        IFile mine = write("le-gen/Top.c", "int mine;");
        mine.setDerived(true, null);
        new ProjectSettings(List.of(), List.of("c", "aiger")).save(project);
        build("");
        String message = problems(project.getFile("Top.le")).get(0).getAttribute(IMarker.MESSAGE, "");
        assertTrue(message.startsWith("cannot write le-gen/Top.c: it was not generated by le"), message);

        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of(mine), List.of(project.getFolder("le-gen").members()));
        assertEquals("int mine;", mine.readString());

        build("");
        mine.delete(true, null);
        build("");
        assertEquals(List.of(), problems(project));
        assertTrue(mine.readString().contains("Top_step"));
    }

    @Test
    void twoSourcesMayNotGiveOneTargetFile() throws Exception {
        new ProjectSettings(List.of(), List.of("verilog")).save(project);
        build("");
        IFile copy = write("Twin.le", "module Top: Output: P; emit P end");
        build("");
        assertTrue(problems(copy).get(0).getAttribute(IMarker.MESSAGE, "").contains("would both write Top.v"));
        assertTrue(project.getFile("le-gen/Top.v").readString().contains("Outputs: O"));
    }

    @Test
    void removingTheNatureRemovesTheBuilderAndItsMarkers() throws Exception {
        write("Bad.le", "module Bad: emit X end");
        build("");
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[0]);
        project.setDescription(description, null);
        assertEquals(0, project.getDescription().getBuildSpec().length);
        assertEquals(List.of(), problems(project));
    }

    @Test
    void aFileCanBeSavedWhileABuildByHandCompilesAndThatBuildSeesIt() throws Exception {
        write("Leaf.le", NEW_LEAF);
        AtomicBoolean first = new AtomicBoolean(true);
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, new NullProgressMonitor() {
            @Override
            public void subTask(String activity) {
                if (activity.equals("Linking Top") && first.getAndSet(false)) {
                    Ui.run(() -> write("Leaf.le", LEAF.replace("emit O", "emit Lost")));
                }
            }
        });

        assertFalse(first.get());
        assertEquals(
                "unknown-signal", problems(project.getFile("Leaf.le")).get(0).getAttribute(Markers.CODE));
        assertFalse(project.getFile("le-gen/Leaf.lec").exists());
    }

    private void build(String cancelAt) throws CoreException {
        activities.clear();
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, new NullProgressMonitor() {
            @Override
            public void subTask(String activity) {
                activities.add(activity);
                setCanceled(isCanceled() || !cancelAt.isEmpty() && activity.equals(cancelAt));
            }
        });
    }

    private List<String> did(String verb) {
        return activities.stream()
                .filter(activity -> activity.startsWith(verb))
                .map(activity -> activity.substring(verb.length()))
                .sorted()
                .toList();
    }

    private void setAutoBuilding(boolean on) throws CoreException {
        IWorkspaceDescription description = workspace.getDescription();
        description.setAutoBuilding(on);
        workspace.setDescription(description);
    }
}
