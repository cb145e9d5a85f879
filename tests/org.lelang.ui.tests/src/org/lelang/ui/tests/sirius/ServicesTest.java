package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Point;
import org.lelang.ui.diagram.sirius.model.Features;
import org.lelang.ui.diagram.sirius.model.ToolServices;

class ServicesTest {
    private Model model;
    private ToolServices tools;

    @BeforeEach
    void load() throws IOException {
        model = new Model(Model.DOOR);
        tools = model.tools;
    }

    @Test
    void aNewStateLiesUnderThePointer() {
        model.pointer = Optional.of(new Point(198, 403));
        tools.addState(model.automaton().object(), false);
        assertEdit("transition\n", "  state s1 geometry: <200,400>;\ntransition\n");
    }

    @Test
    void thePaletteMakesEveryKindOfTransition() {
        tools.addTransition(model.get("open"), model.get("shut"), "strong");
        tools.addTransition(model.get("open"), model.get("open"), "weak");
        tools.addFinal(model.get("open"));
        assertEdit("-> done;\n", "-> done;\n  strong open -> shut;\n  weak open -> open;\n  final open;\n");
        assertEquals(List.of("open>shut", "open>open", "open>"), model.created);
        assertSame(model.get("open"), model.view.tailEnd(model.get("open>")));
        assertSame(model.get("open>"), model.view.headEnd(model.get("open>")));
        assertTrue(model.view.isFinal(model.get("open>")));
    }

    @Test
    void anInitialTransitionLeavesItsOwnDot() {
        tools.addInitial(model.get("open"));
        assertEdit("initial -> shut;\n", "initial -> shut;\n  initial -> open;\n");
        assertTrue(model.view.isInitial(model.get(">open")));
        assertSame(model.get(">open"), model.view.tailEnd(model.get(">open")));
        assertFalse(model.view.canBecome(model.get(">open"), "weak"));
    }

    @Test
    void aLabelSetsRunAndAction() {
        tools.relabel(model.get("open"), "open run Other / Lamp");
        assertEdit("state open /", "state open run Other /");
        assertTrue(model.objects().contains("Door/open: open run Other / Lamp"));
    }

    @Test
    void eitherEndIsReconnectedAndTheTransitionKeepsItsObject() {
        EObject transition = model.get("shut>open");
        tools.moveHead(transition, model.get("done"));
        tools.moveTail(transition, model.get("open"));
        assertEdit("shut Push -> open", "open Push -> done");
        assertEquals("Push", Features.text(transition, "label"));
    }

    @Test
    void kindAndOrderAreSet() {
        assertFalse(model.view.canShift(model.get("shut>open"), -1));
        assertTrue(model.view.canShift(model.get("shut>open"), 1));
        tools.shift(model.get("shut>open"), 1);
        tools.become(model.get("open>done"), "weak");
        assertEdit(
                ";; opening\n  shut Push -> open;\n  shut Pull -> open;\n  open",
                "shut Pull -> open;\n  ;; opening\n  shut Push -> open;\n  weak open");
    }

    @Test
    void aSelectionIsDeletedOneByOne() {
        Stream.of("shut>open", "shut>open#2", "done", "open>done")
                .map(model::get)
                .toList()
                .forEach(tools::erase);
        assertEquals(List.of("Door/shut: shut", "Door/open: open / Lamp", "Door/%3Eshut: "), model.objects());
        assertTrue(model.text().contains(";; opening"));
    }

    @Test
    void newSignalsAreDeclared() {
        tools.relabel(model.get("open>done"), "Kick");
        assertTrue(model.view.hasUndeclaredSignals(model.get("open")));
        tools.declareSignals(model.get("open"));
        assertTrue(model.text().contains("Input: Push, Pull, Kick;"));
        assertFalse(model.view.hasUndeclaredSignals(model.get("open")));
    }

    @Test
    void arrangingRemovesAllGeometry() {
        tools.arrange(model.automaton().object());
        assertEquals(Model.DOOR.replaceAll(" geometry: <.*?>", ""), model.text());
    }

    @Test
    void aRefusalIsToldAndRollsBack() {
        assertRolledBack(() -> tools.relabel(model.get("open"), "shut"));
        assertRolledBack(() -> tools.addTransition(model.get("done"), model.get("open"), "plain"));
        assertEquals(
                List.of("There is already a state shut.", "State done is final, so no transition can leave it."),
                model.asked);
    }

    @Test
    void lookingLeavesNothingToUndo() {
        assertRolledBack(() -> tools.open(model.get("open")));
        assertRolledBack(() -> tools.showText(model.get("open>done")));
        assertEquals(List.of("open open", "show line 14"), model.asked);
    }

    private void assertRolledBack(Runnable tool) {
        assertEquals(
                "-RT-",
                assertThrows(OperationCanceledException.class, tool::run).getMessage());
        assertEquals(Model.DOOR, model.text());
    }

    private void assertEdit(String old, String now) {
        assertEquals(Model.DOOR.replace(old, now), model.text());
    }
}
