package org.lelang.ui.diagram.sirius.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.edit.Ordering;
import org.lelang.automata.edit.Undeclared;
import org.lelang.base.Diagnostic;

/**
 * The tools of the viewpoint, each one gesture. AQL calls them by name, and wants an object back. One that is refused
 * tells the user why, and has Sirius take its transaction back.
 */
public final class ToolServices {
    /** Sirius logs whatever a service throws and goes on, but for a cancellation whose message holds this. */
    private static final String ROLL_BACK = "-RT-";

    public EObject addState(EObject automaton, Boolean isFinal) {
        return create(automaton, model -> {
            Optional<Point> pointer = model.source().host().flatMap(SourceHost::pointer);
            return model.perform(
                    scene -> new Gestures(scene).addState(isFinal, pointer.map(at -> scene.snap(at, Set.of()))));
        });
    }

    public EObject addTransition(EObject source, EObject target, String kind) {
        return create(source, model -> {
            Change plain = connect(model, name(source), name(target));
            change(model, plain.touched().get(0), spec -> spec.withKind(ViewServices.kind(kind)));
            return plain;
        });
    }

    public EObject addInitial(EObject state) {
        return create(state, model -> connect(model, "", name(state)));
    }

    public EObject addFinal(EObject state) {
        return create(state, model -> connect(model, name(state), ""));
    }

    public EObject relabel(EObject part, String label) {
        return tool(part, model -> model.perform(scene -> new Gestures(scene).relabel(element(part), label)));
    }

    /** A transition that has gone with its state, as both were selected, is left alone. */
    public EObject erase(EObject part) {
        return tool(part, model -> model.delete(part));
    }

    public EObject moveTail(EObject transition, EObject state) {
        return tool(transition, model -> change(model, Mirror.key(transition), spec -> spec.withSource(name(state))));
    }

    public EObject moveHead(EObject transition, EObject state) {
        return tool(
                transition,
                model -> change(model, Mirror.key(transition), spec -> spec.withTarget(name(state), false)));
    }

    public EObject become(EObject transition, String kind) {
        return tool(
                transition,
                model -> change(model, Mirror.key(transition), spec -> spec.withKind(ViewServices.kind(kind))));
    }

    public EObject shift(EObject part, Integer by) {
        return tool(
                part,
                model -> model.perform(scene -> {
                    ChartTransition transition = (ChartTransition) element(part);
                    return Ordering.move(scene.chart(), transition, transition.order() + by);
                }));
    }

    public EObject arrange(EObject any) {
        return tool(any, AutomatonModel::arrange);
    }

    public EObject declareSignals(EObject any) {
        return tool(
                any,
                model -> model.perform(scene -> Undeclared.in(scene.chart()).declare(scene.chart())));
    }

    public EObject open(EObject part) {
        return look(part, (model, host) -> host.open(model.chart().orElseThrow(), element(part)));
    }

    /** Goes to the syntax error if there is one, and else to what the object stands for. */
    public EObject showText(EObject any) {
        return look(any, (model, host) -> model.source()
                .syntaxError()
                .map(Diagnostic::location)
                .or(() -> model.element(any).map(Element::location))
                .or(() -> model.chart()
                        .map(chart -> chart.file().firstWord(chart.file().locate(chart.automaton()))))
                .ifPresent(host::showText));
    }

    /** Changes nothing, and so must leave no step in the undo history. */
    private static EObject look(EObject any, BiConsumer<AutomatonModel, SourceHost> action) {
        AutomatonModel.of(any).ifPresent(model -> model.source().host().ifPresent(host -> action.accept(model, host)));
        throw new OperationCanceledException(ROLL_BACK);
    }

    private static EObject create(EObject any, Function<AutomatonModel, Change> gesture) {
        return tool(any, model -> {
            String key = gesture.apply(model).touched().get(0);
            model.source().host().ifPresent(host -> host.created(key));
        });
    }

    private static Change connect(AutomatonModel model, String source, String target) {
        return model.perform(scene -> new Gestures(scene).connect(source, target, List.of()));
    }

    private static EObject tool(EObject any, Consumer<AutomatonModel> gesture) {
        Optional<SourceHost> host = SourceResource.of(any).flatMap(SourceResource::host);
        try {
            AutomatonModel.of(any).ifPresent(gesture);
            return any;
        } catch (GestureRefusal refusal) {
            host.ifPresent(present -> present.refused(refusal));
            throw new OperationCanceledException(ROLL_BACK);
        }
    }

    private static void change(AutomatonModel model, String key, UnaryOperator<TransitionSpec> wanted) {
        model.perform(scene -> {
            ChartTransition transition = scene.edge(key).orElseThrow().transition();
            return new Gestures(scene).reconnect(transition, wanted.apply(transition.spec()));
        });
    }

    private static String name(EObject state) {
        return ((ChartState) element(state)).spec().name();
    }

    private static Element element(EObject part) {
        return AutomatonModel.of(part)
                .flatMap(model -> model.element(part))
                .orElseThrow(() -> new GestureRefusal("This is no longer in the text."));
    }
}
