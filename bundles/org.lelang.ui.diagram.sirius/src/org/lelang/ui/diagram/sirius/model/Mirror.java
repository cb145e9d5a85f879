package org.lelang.ui.diagram.sirius.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;

/**
 * Makes the objects say what a text says. They are changed in place, since Sirius's figures and its selection hang on
 * their identity.
 */
final class Mirror {
    private Mirror() {}

    /** An automaton that has left the text stays, empty: Sirius would else close its diagram without asking. */
    static void update(EObject source, Sheet sheet) {
        EList<EObject> automata = Features.list(source, "automata");
        List<EObject> all = match(source, "automata", sheet.automata());
        automata.stream().filter(gone -> !all.contains(gone)).forEach(all::add);
        ECollections.setEList(automata, all);
        for (EObject automaton : automata) {
            Optional<Chart> chart = sheet.chart(key(automaton));
            update(automaton, "states", chart.map(Chart::states).orElse(List.of()));
            update(automaton, "transitions", chart.map(Chart::transitions).orElse(List.of()));
        }
    }

    static String key(EObject object) {
        return Features.text(object, "key");
    }

    private static void update(EObject automaton, String feature, List<? extends Element> elements) {
        List<EObject> objects =
                match(automaton, feature, elements.stream().map(Element::key).toList());
        for (int i = 0; i < objects.size(); i++) {
            Features.set(objects.get(i), "label", elements.get(i).label());
        }
        ECollections.setEList(Features.list(automaton, feature), objects);
    }

    /**
     * An object for each key. As many objects as before, with other keys, were renamed or reconnected in place, unless
     * a name has moved. A transition's key can move by that very change, since it counts the parallel ones.
     */
    private static List<EObject> match(EObject owner, String feature, List<String> keys) {
        List<EObject> old = Features.list(owner, feature);
        Map<String, EObject> byKey = new HashMap<>();
        old.forEach(object -> byKey.putIfAbsent(key(object), object));
        boolean inPlace = old.size() == keys.size()
                && !byKey.keySet().containsAll(keys)
                && (feature.equals("transitions")
                        || IntStream.range(0, keys.size())
                                .allMatch(i -> byKey.getOrDefault(keys.get(i), old.get(i)) == old.get(i)));
        EClass type = (EClass) Features.of(owner, feature).getEType();
        List<EObject> objects = new ArrayList<>();
        for (String key : keys) {
            EObject object = inPlace
                    ? old.get(objects.size())
                    : Objects.requireNonNullElseGet(byKey.get(key), () -> EcoreUtil.create(type));
            Features.set(object, "key", key);
            objects.add(object);
        }
        return objects;
    }
}
