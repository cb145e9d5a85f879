package org.lelang.simulation.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.base.SourceText;
import org.lelang.circuit.module.Parameter;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Scope;
import org.lelang.syntax.le.ConstSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/**
 * The constants and parameters of the main module, for a test to name. A compiled module keeps only its parameters, so
 * the constants come from its source, if that is there.
 *
 * @param sections the text that declares them all as constants
 */
record MainConstants(Set<String> names, String sections) {
    static MainConstants of(Model model) {
        Set<String> names = new HashSet<>();
        StringBuilder sections = new StringBuilder();
        for (Scope main : model.scopes().stream().limit(1).toList()) {
            String text = model.sources().getOrDefault(main.module().source(), "");
            ParsedFile parsed = SourceParser.parse(new SourceText(main.module().source(), text));
            for (LeModule module : parsed.errors().isEmpty() ? parsed.model().getModules() : List.<LeModule>of()) {
                if (module.getName().equals(main.module().name())) {
                    module.getSections().stream()
                            .filter(ConstSection.class::isInstance)
                            .map(parsed::locate)
                            .forEach(place -> sections.append(text, place.offset(), place.end())
                                    .append('\n'));
                    Interfaces.declared(module).stream()
                            .filter(declared -> declared.kind() == NameKind.CONSTANT)
                            .forEach(constant -> names.add(constant.name()));
                }
            }
        }
        for (Parameter parameter : model.signals().parameters()) {
            names.add(parameter.name());
            sections.append(
                    "Const: " + parameter.name() + " = " + parameter.type().format(parameter.defaultValue()) + ";\n");
        }
        return new MainConstants(names, sections.toString());
    }
}
