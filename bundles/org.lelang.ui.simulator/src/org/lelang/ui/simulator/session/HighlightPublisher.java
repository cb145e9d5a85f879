package org.lelang.ui.simulator.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.testing.Coverage;
import org.lelang.simulation.view.ControlView;
import org.lelang.ui.live.Highlights;

/** Turns an instant, or the coverage of some tests, into the workbench's {@link Highlights}. */
final class HighlightPublisher {
    private HighlightPublisher() {}

    static void showInstant(Optional<Session> session) {
        Map<Path, String> texts =
                session.map(shown -> shown.run().model().sources()).orElse(Map.of());
        Optional<ControlView> snapshot = session.map(Session::snapshot);
        show(Highlights.Kind.RESTING, texts, locate(snapshot.map(ControlView::resting), texts));
        show(Highlights.Kind.RAN, texts, locate(snapshot.map(ControlView::ran), texts));
        Highlights.get().show(snapshot.map(control -> instances(control, texts)).orElse(Highlights.Instances.NONE));
    }

    private static Highlights.Instances instances(ControlView control, Map<Path, String> texts) {
        return (file, module, names, kind) -> control.below(file, module, names)
                .flatMap(scope -> Optional.ofNullable(texts.get(scope.module().source()))
                        .map(text -> new Highlights.Marks(
                                text,
                                (kind == Highlights.Kind.RESTING ? control.resting(scope) : control.ran(scope))
                                        .stream()
                                                .map(place -> place.locate(text))
                                                .map(place -> new Highlights.Range(place.offset(), place.length()))
                                                .toList())));
    }

    static void showCoverage(Optional<Coverage> coverage) {
        show(
                Highlights.Kind.UNCOVERED,
                coverage.map(Coverage::sources).orElse(Map.of()),
                coverage.stream().flatMap(found -> found.gaps().stream()).map(Coverage.Element::location));
    }

    private static Stream<Location> locate(Optional<List<InstanceSite>> places, Map<Path, String> texts) {
        return places.stream().flatMap(List::stream).map(place -> place.locate(texts.getOrDefault(place.file(), "")));
    }

    private static void show(Highlights.Kind kind, Map<Path, String> texts, Stream<Location> places) {
        Map<Path, Highlights.Marks> marks = new HashMap<>();
        places.forEach(place -> {
            String text = texts.get(place.file());
            if (text != null) {
                marks.computeIfAbsent(place.file(), first -> new Highlights.Marks(text, new ArrayList<>()))
                        .ranges()
                        .add(new Highlights.Range(place.offset(), place.length()));
            }
        });
        Highlights.get().show(kind, marks);
    }
}
