package org.lelang.ui.diagram.sirius.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.automata.scene.Scene;
import org.lelang.base.Diagnostic;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;

/** One text, with the charts of its automata and, once they are asked for, their scenes. */
final class Sheet {
    private final ParsedFile file;
    private final Map<String, LeModule> modules = new LinkedHashMap<>();
    private final Map<String, Chart> charts = new HashMap<>();
    private final Map<String, Scene> scenes = new HashMap<>();

    Sheet(ParsedFile file) {
        this.file = file;
        for (LeModule module : file.model().getModules()) {
            // What follows a syntax error in a module is lost, so any module of such a text may be an automaton.
            if (module.getName() != null && (module.getBody() instanceof Automaton || error().isPresent())) {
                String key = module.getName();
                for (int i = 2; modules.containsKey(key); i++) {
                    key = module.getName() + "#" + i;
                }
                modules.put(key, module);
            }
        }
    }

    Optional<Diagnostic> error() {
        return file.errors().stream().findFirst();
    }

    /** The keys of the automata, which are their names unless one is used twice. */
    List<String> automata() {
        return List.copyOf(modules.keySet());
    }

    Optional<Chart> chart(String automaton) {
        return Optional.ofNullable(modules.get(automaton))
                .filter(module -> error().isEmpty())
                .map(module -> charts.computeIfAbsent(automaton, key -> Chart.of(file, module)));
    }

    Optional<Scene> scene(String automaton, Draughtsman draughtsman) {
        return chart(automaton)
                .map(chart -> scenes.computeIfAbsent(
                        automaton, key -> draughtsman.draw(chart).scene().orElseThrow()));
    }
}
