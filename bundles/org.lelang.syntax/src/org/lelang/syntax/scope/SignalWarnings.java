package org.lelang.syntax.scope;

import java.util.List;
import java.util.Locale;
import org.lelang.base.Code;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.LePackage;

/** Warns of signals that play no part. It needs a sound module: a mistyped use would make its signal look unused. */
final class SignalWarnings {
    private SignalWarnings() {}

    static void check(ModuleScope scope) {
        if (Interfaces.isImplicit(scope.module()) && !scope.signals().isEmpty()) {
            ModuleInterface signals = Interfaces.of(scope.module());
            scope.report(
                    Code.IMPLICIT_INTERFACE,
                    scope.file().locate(scope.module(), LePackage.Literals.LE_MODULE__NAME),
                    signals.name() + " declares no signals, so it is taken to have "
                            + describe("input", signals.inputs()) + ", and " + describe("output", signals.outputs()));
        }
        scope.signals().forEach(signal -> check(scope, signal));
    }

    private static void check(ModuleScope scope, Signal signal) {
        String subject = signal.kind().name().toLowerCase(Locale.ROOT) + " " + signal.name();
        if (signal.uses().isEmpty() && signal.kind() != Signal.Kind.OUTPUT) {
            scope.report(Code.UNUSED_SIGNAL, scope.file().locate(signal.declaration()), subject + " is never used");
        } else if (signal.kind() != Signal.Kind.INPUT && signal.uses().stream().noneMatch(Signal.Use::emits)) {
            scope.report(Code.NEVER_EMITTED, scope.file().locate(signal.declaration()), subject + " is never emitted");
        }
    }

    private static String describe(String kind, List<String> names) {
        return names.isEmpty() ? "no " + kind : "the " + kind + (names.size() == 1 ? " " : "s ") + Words.list(names);
    }
}
