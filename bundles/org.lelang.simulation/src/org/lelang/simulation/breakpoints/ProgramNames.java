package org.lelang.simulation.breakpoints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.SourceText;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Watch;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.le.ConstDecl;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/**
 * The names that a test may use. One of the main interface hides all others. Any other may have a meaning in each
 * instance, and in each copy of a {@code parallel}.
 */
final class ProgramNames {
    private final Map<String, List<Reading.Named>> meanings = new LinkedHashMap<>();

    /** Takes the names that are used, since finding a constant takes a parse. */
    ProgramNames(Model model, List<String> used) {
        ModuleInterface signals = model.signals();
        addSignals("", model.watches().subList(0, signals.signalCount()));
        signals.parameters().forEach(each -> addConstant("", each.name(), each.type(), each.defaultValue()));
        Set<String> hiding = Set.copyOf(meanings.keySet());
        addSignals(
                "",
                model.scopes().stream()
                        .flatMap(scope -> scope.locals().stream())
                        .filter(local -> local.type().isEmpty())
                        .toList());
        model.scopes().forEach(this::addContents);
        addConstants(model, used.stream().filter(name -> !hiding.contains(name)).toList());
        hiding.forEach(name -> meanings.computeIfPresent(name, (same, all) -> all.subList(0, 1)));
    }

    /** The name of a signal without its index. */
    static String array(String signal) {
        return before('[', signal);
    }

    Set<String> all() {
        return meanings.keySet();
    }

    /**
     * One for each owner of one of these names, and at least one. There a name has the meaning that the owner gives it,
     * else that of the owner's instance, else its first. Names that have none are left out.
     */
    List<Reading> readings(List<String> names) {
        Map<String, List<Reading.Named>> used = new LinkedHashMap<>();
        names.forEach(name -> Optional.ofNullable(meanings.get(name)).ifPresent(all -> used.put(name, all)));
        List<String> owners = used.values().stream()
                .filter(all -> all.size() > 1)
                .flatMap(all -> all.stream().map(Reading.Named::owner))
                .distinct()
                .toList();
        List<Reading> readings = new ArrayList<>();
        for (String owner : owners.isEmpty() ? List.of("") : owners) {
            Map<String, Reading.Named> chosen = new LinkedHashMap<>();
            used.forEach((name, all) -> chosen.put(
                    name,
                    Stream.of(owner, before(' ', owner))
                            .flatMap(wanted ->
                                    all.stream().filter(each -> each.owner().equals(wanted)))
                            .findFirst()
                            .orElse(all.get(0))));
            readings.add(new Reading(chosen));
        }
        return readings;
    }

    private void addContents(Scope scope) {
        scope.locals().stream()
                .filter(local -> local.type().isPresent())
                .collect(Collectors.groupingBy(
                        local -> owner(scope, local.name()), LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addSignals);
        for (Gauge gauge : scope.gauges()) {
            if (gauge.kind() == Gauge.Kind.VARIABLE) {
                String name = before('#', gauge.name());
                String declaration = "Var: " + name + " : " + gauge.type() + "; ";
                add(name, new Reading.Named(owner(scope, gauge.name()), declaration, Map.of(), Optional.of(gauge)));
            }
        }
    }

    private void addConstants(Model model, List<String> wanted) {
        Map<Path, ParsedFile> parsed = new HashMap<>();
        model.sources().forEach((file, text) -> {
            if (text.contains("Const") && wanted.stream().anyMatch(text::contains)) {
                parsed.put(file, SourceParser.parse(new SourceText(file, text)));
            }
        });
        Map<ResolvedModule, Map<String, Meaning.Fixed>> known = new HashMap<>();
        for (Scope scope : model.scopes()) {
            Optional.ofNullable(parsed.get(scope.module().source()))
                    .ifPresent(file -> known.computeIfAbsent(scope.module(), module -> constants(file, module.name()))
                            .forEach((name, fixed) -> addConstant(scope.path(), name, fixed.type(), fixed.value())));
        }
    }

    private static Map<String, Meaning.Fixed> constants(ParsedFile file, String name) {
        Map<String, Meaning.Fixed> constants = new TreeMap<>();
        file.model().getModules().stream()
                .filter(module -> name.equals(module.getName()))
                .forEach(module -> Elaboration.meanings(file, module, Bindings.of(module))
                        .forEach((declared, meaning) -> {
                            if (declared instanceof ConstDecl constant && meaning instanceof Meaning.Fixed fixed) {
                                constants.put(constant.getName(), fixed);
                            }
                        }));
        return constants;
    }

    private void addSignals(String owner, List<Watch> signals) {
        Map<String, Map<String, List<Watch>>> arrays = new LinkedHashMap<>();
        for (Watch signal : signals) {
            String element = before('#', signal.name());
            // An array and a plain signal may share a name, in two instances.
            arrays.computeIfAbsent(element.contains("[") ? array(element) + "[" : element, first -> new HashMap<>())
                    .computeIfAbsent(element, first -> new ArrayList<>())
                    .add(signal);
        }
        arrays.forEach((key, elements) -> {
            String type = elements.values()
                    .iterator()
                    .next()
                    .get(0)
                    .type()
                    .map(known -> " : " + known)
                    .orElse("");
            String declaration = "Input: " + key + (key.endsWith("[") ? elements.size() + "]" : "") + type + "; ";
            add(array(key), new Reading.Named(owner, declaration, elements, Optional.empty()));
        });
    }

    private void addConstant(String owner, String name, ValueType type, long value) {
        String declaration = "Const: " + name + " = " + type.format(value) + "; ";
        add(name, new Reading.Named(owner, declaration, Map.of(), Optional.empty()));
    }

    private void add(String name, Reading.Named meaning) {
        meanings.computeIfAbsent(name, first -> new ArrayList<>()).add(meaning);
    }

    /** The instance's path, and for a name such as {@code n#2} its number. */
    private static String owner(Scope scope, String name) {
        return scope.path() + name.substring(before('#', name).length()).replace('#', ' ');
    }

    private static String before(char mark, String text) {
        return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
    }
}
