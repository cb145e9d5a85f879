package org.lelang.journeys.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TEXT;
import static org.lelang.journeys.driver.Kind.TOOL;
import static org.lelang.journeys.driver.Kind.WINDOW;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** No edit in Sirius's editor is lost, whatever happens to its file. */
class SiriusKeepingJourney {
    @RegisterExtension
    static final Workbench IDE = SiriusSteps.workbench(
            SiriusSteps.doors("Shared", "Broken", "Merged", "Contested", "Renamed", "Deleted", "Dropped", "Noted"));

    private final User user = IDE.user();
    private final SiriusSteps steps = new SiriusSteps(IDE);

    @BeforeAll
    static void clear() {
        new SiriusSteps(IDE).closeFirstEditor();
    }

    @Test
    void anotherEditorSharesTheUnsavedText() {
        steps.openWith("Shared.le", "LE Text Editor");
        user.see(TEXT.any().in("Shared.le").that("focused"));
        user.press("ctrl+End");
        user.type(";; typed");
        user.see(DOCUMENT.containing(";; typed"));
        String both = edit("Shared") + ";; typed";
        steps.expectText("Shared.le", both);
        steps.save("Shared", both);
        steps.closeAll();
    }

    @Test
    void aSyntaxErrorKeepsThePictureAndRefusesGestures() {
        String edited = edit("Broken");
        Spot shut = steps.at("shut");
        steps.openWith("Broken.le", "LE Text Editor");
        user.see(TEXT.any().in("Broken.le").that("focused"));
        user.press("ctrl+End");
        user.type("oops");
        user.see(DOCUMENT.containing("oops").in("Broken.le"));
        user.click(TAB.named("Broken"));
        user.see(LABEL.containing("read-only").in("Broken"));
        steps.select("done");
        user.press("Delete");
        steps.expectMessage("syntax error");
        steps.save("Broken", edited + "oops");
        for (String text = edited + "oops"; !text.equals(edited); text = steps.text("Broken")) {
            steps.undo("Broken");
        }
        user.seeNo(LABEL.containing("read-only"));
        assertEquals(shut.x(), steps.at("shut").x());
        steps.save("Broken", edited);
        steps.closeAll();
    }

    @Test
    void aChangeOnDiskIsMergedIn() throws IOException {
        String edited = edit("Merged");
        Files.writeString(IDE.file("Merged.le"), ";; theirs\n" + SiriusSteps.door("Merged"));
        user.press("ctrl+s");
        steps.expectFile("Merged.le", ";; theirs\n" + edited);
        steps.expectText("Merged", ";; theirs\n" + edited);
        user.seeNo(DOCUMENT.any().that("dirty"));
        steps.closeAll();
    }

    @Test
    void aChangeOfTheSameLineLeavesBothVersions() throws IOException {
        String edited = edit("Contested");
        String theirs = SiriusSteps.door("Contested").replace("shut Push", "shut Pull");
        Files.writeString(IDE.file("Contested.le"), theirs);
        user.press("ctrl+s");
        steps.expectMessage("Contested.le.unsaved");
        steps.expectText("Contested", theirs);
        steps.expectFile("Contested.le", theirs);
        steps.expectFile("Contested.le.unsaved", edited);
        user.seeNo(DOCUMENT.any().that("dirty"));
        steps.closeAll();
    }

    @Test
    void anUnsavedEditFollowsARename() {
        String edited = edit("Renamed");
        user.contextMenu(user.aim(ROW.named("Renamed.le")).centre(), "Rename");
        user.see(FIELD.named("Renamed.le").that("focused"));
        user.enter("Gate");
        user.see(ROW.named("Gate.le"));
        user.see(WINDOW.containing("Gate.le").that("focused"));
        user.press("ctrl+s");
        steps.expectFile("Gate.le", edited.replace("module Renamed", "module Gate"));
        assertFalse(Files.exists(IDE.file("Renamed.le")));
        user.seeNo(DOCUMENT.any().that("dirty"));
        steps.closeAll();
    }

    @Test
    void anUnsavedEditOutlivesItsFile() throws IOException {
        String edited = edit("Deleted");
        Files.delete(IDE.file("Deleted.le"));
        user.press("ctrl+s");
        steps.expectMessage("Deleted.le.unsaved");
        steps.expectFile("Deleted.le.unsaved", edited);
        user.seeNo(DOCUMENT.any());
    }

    @Test
    void closingAsksAndMayDropAnEdit() {
        edit("Dropped");
        user.press("ctrl+w");
        user.answer("Save", "No");
        user.seeNo(DOCUMENT.any());
        steps.open("Dropped");
        steps.expectText("Dropped", SiriusSteps.door("Dropped"));
        steps.expectFile("Dropped.le", SiriusSteps.door("Dropped"));
        user.seeNo(DOCUMENT.any().that("dirty"));
        steps.closeAll();
    }

    @Test
    void aNoteThatCouldNotBeKeptIsRefused() {
        steps.open("Noted");
        user.click(TOOL.named("Note"));
        user.click(steps.at("shut").plus(0, 160));
        steps.expectMessage("A note cannot be saved");
        user.seeNo(DOCUMENT.any().that("dirty"));
        steps.closeAll();
    }

    /** Opens a diagram, and leaves an unsaved edit in it. Returns the door with that edit. */
    private String edit(String automaton) {
        steps.open(automaton);
        steps.relabel("shut>open", "Push", "Alarm");
        user.see(DOCUMENT.containing("shut Alarm").in(automaton).that("dirty"));
        return SiriusSteps.door(automaton).replace("shut Push", "shut Alarm");
    }
}
