package org.lelang.ui.diagram;

import org.lelang.ui.wizards.NewModuleWizard;

/** File &gt; New &gt; LE Automaton. */
public final class NewAutomatonWizard extends NewModuleWizard {
    /** With a place for the name of the module. */
    static final String SAMPLE =
            """
                module %s:
                Input: Start, Stop;
                Output: Running;

                automaton
                  state idle;
                  state busy / Running;
                transition
                  initial -> idle;
                  idle Start -> busy;
                  busy Stop -> idle;
                end
                """;

    @Override
    protected String kind() {
        return "Automaton";
    }

    @Override
    protected String template(String module) {
        return SAMPLE.formatted(module);
    }
}
