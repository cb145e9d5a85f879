package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Point;
import org.lelang.ui.diagram.sirius.model.Features;
import org.lelang.ui.diagram.sirius.model.ToolServices;

/** Seeded random gestures, recorded and taken back as Sirius's transactions are. */
class RandomToolsTest {
    private static final List<String> LABELS = List.of(
            "a", "b final", "c run Other / Lamp", "Push", "not Pull / Lamp", "/ Lamp", "", "state", "a;", "Push and");
    private static final List<String> KINDS = List.of("plain", "weak", "strong");

    @Test
    void objectsFollowTheTextAndUndoRestoresItsBytes() throws IOException {
        int made = 0;
        int refused = 0;
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            Model model = new Model(seed % 2 == 0 ? Model.DOOR : Model.DOOR.replace("\n", "\r\n"));
            byte[] original = model.bytes();
            List<String> objects = model.objects();
            List<ChangeDescription> history = new ArrayList<>();
            for (int step = 0; step < 40; step++) {
                String before = model.text();
                ChangeRecorder recorder = new ChangeRecorder(model.source);
                try {
                    gesture(model, random);
                    history.add(0, recorder.endRecording());
                    made++;
                } catch (OperationCanceledException refusal) {
                    recorder.endRecording().apply();
                    assertEquals(before, model.text());
                    refused++;
                }
                String text = model.text();
                assertEquals(new Model(text).objects(), model.objects(), "seed " + seed + "\n" + text);
                assertEquals(kept(Model.DOOR), kept(text));
                assertEquals(seed % 2 == 0 ? 0 : text.split("\n").length, text.split("\r", -1).length - 1);
            }
            history.forEach(ChangeDescription::apply);
            assertArrayEquals(original, model.bytes());
            assertEquals(objects, model.objects());
            model.automaton().adoptChanges();
        }
        assertTrue(made > 200 && refused > 10, made + " made, " + refused + " refused");
    }

    /** The comments, and the other module. */
    private static List<String> kept(String text) {
        return Pattern.compile(";;.*|module   Other.*")
                .matcher(text)
                .results()
                .map(found -> found.group())
                .sorted()
                .toList();
    }

    private static void gesture(Model model, Random random) {
        ToolServices tools = model.tools;
        EObject automaton = model.automaton().object();
        List<EObject> states = Features.list(automaton, "states");
        List<EObject> transitions = Features.list(automaton, "transitions");
        EObject state = any(states, random);
        EObject part = any(automaton.eContents(), random);
        model.pointer = Optional.of(new Point(random.nextInt(900), random.nextInt(600)));
        switch (random.nextInt(transitions.isEmpty() ? 8 : 12)) {
            case 0 -> tools.addState(automaton, random.nextInt(4) == 0);
            case 1, 2 -> tools.addTransition(state, any(states, random), any(KINDS, random));
            case 3 -> tools.addInitial(state);
            case 4 -> tools.addFinal(state);
            case 5, 6 -> tools.relabel(part, any(LABELS, random));
            case 7 -> tools.erase(part);
            case 8 -> tools.moveHead(any(transitions, random), state);
            case 9 -> tools.moveTail(any(transitions, random), state);
            case 10 -> {
                String kind = any(KINDS, random);
                if (model.view.canBecome(part, kind)) {
                    tools.become(part, kind);
                }
            }
            default -> tools.shift(any(transitions, random), random.nextBoolean() ? 1 : -1);
        }
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}
