package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.base.TextFile;
import org.lelang.ui.diagram.sirius.text.SharedText;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.tests.Ui;
import org.lelang.ui.tests.WorkbenchCase;
import org.lelang.ui.workspace.OpenSources;

/** No edit of a diagram is lost, whatever happens to its file. */
class SharedTextTest extends WorkbenchCase implements SharedText.Owner {
    private static final String MINE = Model.DOOR.replace("open Pull", "open Push");

    private final List<String> told = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();
    private IFile file;
    private SharedText shared;

    @BeforeEach
    void open() throws CoreException {
        file = write(project.getFile("Door.le"), Model.DOOR.getBytes(Charset.forName("windows-1252")));
        shared = Ui.get(() -> new SharedText(file, this));
        assertEquals(MINE, Ui.get(() -> shared.exchange(MINE)));
    }

    @AfterEach
    void close() {
        Ui.run(shared::close);
    }

    @Override
    public void changed() {}

    @Override
    public void tell(String message) {
        told.add(message);
    }

    @Override
    public void gone(Optional<IFile> renamed) {
        gone.add(renamed.flatMap(LeProjects::pathOf)
                .flatMap(OpenSources::buffer)
                .map(buffer -> buffer.getDocument().get())
                .orElse("deleted"));
    }

    @Test
    void savingKeepsTheEncoding() throws IOException {
        shared.save();
        assertEquals(MINE, disk("Door.le"));
        assertFalse(shared.isDirty());
    }

    @Test
    void aTextEditorSharesTheText() throws IOException {
        LeEditor editor = openText(file);
        Ui.run(() -> editor.document().replace(0, 0, ";; typed\n"));
        String both = ";; typed\n" + MINE.replace("shut Pull", "shut");
        assertEquals(";; typed\n" + MINE, Ui.get(() -> shared.exchange(MINE)));
        assertEquals(both, Ui.get(() -> shared.exchange(MINE.replace("shut Pull", "shut"))));
        shared.save();
        assertEquals(both, disk("Door.le"));
        Ui.await("a clean editor", () -> !editor.isDirty());
    }

    @Test
    void undoingEverythingLeavesNothingToSave() {
        LeEditor editor = openText(file);
        assertTrue(Ui.get(editor::isDirty));
        List<Boolean> announced = new ArrayList<>();
        Ui.run(() -> editor.addPropertyListener((source, property) -> announced.add(editor.isDirty())));
        Ui.run(() -> shared.exchange(Model.DOOR));
        Ui.await("a clean tab", () -> announced.contains(false));
    }

    @Test
    void aChangeOnDiskIsMerged() throws Exception {
        change(";; theirs\n" + Model.DOOR);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        Ui.await("the merge", () -> shared.text().equals(";; theirs\n" + MINE));
        assertEquals(";; theirs\n" + Model.DOOR, disk("Door.le"));
        assertTrue(shared.isDirty());
    }

    @Test
    void aChangeOnDiskThatNobodyNoticedIsMergedOnSaving() throws IOException {
        change(";; theirs\n" + Model.DOOR);
        shared.save();
        assertEquals(";; theirs\n" + MINE, disk("Door.le"));
        assertEquals(List.of(), told);
    }

    @Test
    void aChangeOfTheSameLineLeavesBothVersions() throws IOException {
        String theirs = Model.DOOR.replace("open Pull", "open not Pull");
        change(theirs);
        shared.save();
        assertEquals(theirs, disk("Door.le"));
        assertEquals(MINE, disk("Door.le.unsaved"));
        assertEquals(1, told.size());
        assertTrue(told.get(0).endsWith("Your unsaved version is beside it, in Door.le.unsaved."));
    }

    @Test
    void unsavedTextFollowsARename() throws Exception {
        file.move(project.getFullPath().append("Gate.le"), true, null);
        Ui.await("the news", () -> gone.equals(List.of(MINE)));
        assertEquals(Model.DOOR, disk("Gate.le"));
    }

    @Test
    void unsavedTextOutlivesItsFileAndOverwritesNoEarlierCopy() throws Exception {
        write("Door.le.unsaved", "earlier");
        file.delete(true, null);
        Ui.await("the news", () -> gone.equals(List.of("deleted")));
        shared.save();
        assertEquals(List.of("earlier", MINE), List.of(disk("Door.le.unsaved"), disk("Door.le.unsaved2")));
        assertFalse(Files.exists(shared.path()));
    }

    @Test
    void unsavedTextOutlivesItsProject() throws Exception {
        awaitBuild();
        project.delete(true, true, null);
        Ui.await("the news", () -> gone.equals(List.of("deleted")));
        assertEquals(
                MINE,
                TextFile.read(Path.of(told.get(0).replaceAll(".* is in (.*)\\.$", "$1")))
                        .text());
    }

    private void change(String text) throws IOException {
        Files.writeString(shared.path(), text, Charset.forName("windows-1252"));
        Files.setLastModifiedTime(shared.path(), FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
    }

    private String disk(String name) throws IOException {
        return Files.readString(shared.path().resolveSibling(name), Charset.forName("windows-1252"));
    }
}
