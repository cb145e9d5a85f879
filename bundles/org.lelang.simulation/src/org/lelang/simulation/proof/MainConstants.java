package org.lelang.simulation.proof;

import java.util.HashMap;
import java.util.Map;
import org.lelang.simulation.model.Model;

/** The constants that a test may name. */
final class MainConstants {
    private MainConstants() {}

    /** The parameters of the main module, each with its value as LE writes it. */
    static Map<String, String> of(Model model) {
        Map<String, String> constants = new HashMap<>();
        model.signals()
                .parameters()
                .forEach(each -> constants.put(each.name(), each.type().format(each.defaultValue())));
        return constants;
    }
}
