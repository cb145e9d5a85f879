package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.ui.diagram.sirius.model.Features;

class SourceResourceTest {
    @Test
    void aGestureKeepsEncodingAndLineEndings() throws IOException {
        for (String charset : List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE")) {
            for (String ending : List.of("\n", "\r\n")) {
                for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                    Function<String, byte[]> encode =
                            text -> (mark + text.replace("\n", ending)).getBytes(Charset.forName(charset));
                    Model model = new Model(encode.apply(Model.DOOR));
                    assertArrayEquals(encode.apply(Model.DOOR), model.bytes());
                    model.tools.addFinal(model.get("open"));
                    assertArrayEquals(
                            encode.apply(Model.DOOR.replace("-> done;\n", "-> done;\n  final open;\n")),
                            model.bytes(),
                            charset);
                }
            }
        }
    }

    @Test
    void anObjectIsKnownByItsName() throws IOException {
        Model model = new Model(Model.DOOR);
        assertEquals("Door/open", model.source.getURIFragment(model.get("open")));
        model.source.getAllContents().forEachRemaining(object -> {
            URI stored = URI.createURI(EcoreUtil.getURI(object).toString());
            assertSame(object, model.source.getEObject(stored.fragment()));
        });
        assertNull(model.source.getEObject("Door/ajar"));
    }

    @Test
    void objectsOutliveARenameAndTheDeletionOfOthers() throws IOException {
        Model model = new Model(Model.DOOR);
        EObject open = model.get("open");
        EObject last = model.get("open>done");
        model.tools.relabel(open, "wide");
        model.tools.erase(model.get("shut"));
        assertSame(open, model.get("wide"));
        assertSame(last, model.get("wide>done"));
    }

    @Test
    void aSyntaxErrorKeepsTheLastChartAndTheBrokenText() throws IOException {
        Model model = new Model(Model.DOOR);
        List<String> objects = model.objects();
        String broken = Model.DOOR.replace("shut Push", "shut Push and");
        model.source.setText(broken);
        assertEquals(objects, model.objects());
        assertTrue(model.view.problem(model.automaton().object()).startsWith("Line 12: "));
        assertThrows(OperationCanceledException.class, () -> model.tools.addInitial(model.get("open")));
        assertTrue(model.asked.get(0).endsWith("read-only until the syntax error in the text is mended."));
        assertEquals(broken, new String(model.bytes(), StandardCharsets.UTF_8));
        model.source.setText(Model.DOOR);
        assertEquals("", model.view.problem(model.automaton().object()));
    }

    @Test
    void aFileThatIsBrokenFromTheStartStillHasItsAutomaton() throws IOException {
        Model model = new Model(Model.DOOR.replace("state open", "state state open"));
        EObject automaton = model.source.getEObject("Door");
        assertEquals(List.of(), automaton.eContents());
        model.source.setText(Model.DOOR);
        assertSame(automaton, model.get("open").eContainer());
    }

    @Test
    void anAutomatonThatLeavesTheTextStaysEmpty() throws IOException {
        Model model = new Model(Model.DOOR);
        model.source.setText("module Other: pause end\n");
        assertEquals(List.of(), model.objects());
        assertEquals("The text has no automaton Door now.", model.view.problem(model.source.getEObject("Door")));
    }

    @Test
    void anAutomatonKeepsItsObjectWhenOneGoesAndAnotherComes() throws IOException {
        String one = "module %s: automaton state s; transition initial -> s; end\n";
        Model model = new Model(one.formatted("A") + one.formatted("B"));
        EObject kept = model.source.getEObject("B");
        model.source.setText(one.formatted("B") + one.formatted("C"));
        assertSame(kept, model.source.getEObject("B"));
    }

    @Test
    void withNoDiagramOpenNothingIsChangedOrWritten() throws IOException {
        Model model = new Model(Model.DOOR);
        model.source.save(Map.of());
        model.source.setHost(null);
        model.source.save(Map.of());
        assertEquals(List.of("save"), model.asked);
        assertThrows(GestureRefusal.class, () -> model.automaton().arrange());
    }

    @Test
    void aLabelSetOnAnObjectReachesTheTextAndAnyOtherChangeIsRefused() throws IOException {
        Model model = new Model(Model.DOOR);
        Features.set(model.get("open>done"), "label", "Push/Lamp");
        model.automaton().adoptChanges();
        assertEquals(Model.DOOR.replace("open Pull", "open Push / Lamp"), model.text());
        EcoreUtil.remove(model.get("done"));
        assertThrows(GestureRefusal.class, () -> model.automaton().adoptChanges());
    }
}
