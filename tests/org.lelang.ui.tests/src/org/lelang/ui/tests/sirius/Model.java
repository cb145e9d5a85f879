package org.lelang.ui.tests.sirius;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.base.Location;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.Features;
import org.lelang.ui.diagram.sirius.model.SourceHost;
import org.lelang.ui.diagram.sirius.model.SourceResource;
import org.lelang.ui.diagram.sirius.model.ToolServices;
import org.lelang.ui.diagram.sirius.model.ViewServices;

/** A source as Sirius would hold it, with a host that notes what it is asked. */
final class Model implements SourceHost {
    static final String DOOR =
            """
            ;; A door, café style.
            module Door:
            Input: Push, Pull;
            Output: Lamp;
            automaton
              state shut geometry: <100,100>; ;; at rest
              state open / Lamp geometry: <400,100>;
              state done final geometry: <400,300>;
            transition
              initial -> shut;
              ;; opening
              shut Push -> open;
              shut Pull -> open;
              open Pull -> done;
            end

            module   Other: Output: X; emit X end ;; not an automaton
            """;

    final ToolServices tools = new ToolServices();
    final ViewServices view = new ViewServices();
    final SourceResource source;
    final List<String> asked = new ArrayList<>();
    final List<String> created = new ArrayList<>();
    Optional<Point> pointer = Optional.empty();

    Model(String text) throws IOException {
        this(text.getBytes(StandardCharsets.UTF_8));
    }

    Model(byte[] bytes) throws IOException {
        source = (SourceResource) new ResourceSetImpl().createResource(URI.createFileURI("/nowhere/Door.le"));
        source.load(new ByteArrayInputStream(bytes), Map.of());
        source.setHost(this);
    }

    AutomatonModel automaton() {
        return source.automata().get(0);
    }

    EObject get(String key) {
        return automaton().object().eContents().stream()
                .filter(part -> Features.text(part, "key").equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Every object's fragment and label. */
    List<String> objects() {
        return automaton().object().eContents().stream()
                .map(part -> source.getURIFragment(part) + ": " + Features.text(part, "label"))
                .toList();
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        source.save(out, Map.of());
        return out.toByteArray();
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public void requireWritable() {}

    @Override
    public void save() {
        asked.add("save");
    }

    @Override
    public Optional<Point> pointer() {
        return pointer;
    }

    @Override
    public void refused(GestureRefusal refusal) {
        asked.add(refusal.reason());
    }

    @Override
    public void created(String key) {
        created.add(key);
    }

    @Override
    public void open(Chart chart, Element element) {
        asked.add("open " + element.key());
    }

    @Override
    public void showText(Location place) {
        asked.add("show line " + place.line());
    }
}
