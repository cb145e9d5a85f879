package org.lelang.syntax.elaborate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lelang.base.Code;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Behaviour;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/** The elaboration of one module, and what its steps share. */
final class Elaborator {
    final ParsedFile file;
    final Bindings bindings;
    final Report report = new Report();
    final SignalTable signals;
    final RunElaborator runs;
    final ExprElaborator expressions;

    private final LeModule module;

    Elaborator(ParsedFile file, LeModule module, Function<String, Optional<ModuleInterface>> callees) {
        this.file = file;
        this.module = module;
        bindings = Bindings.of(module);
        signals = new SignalTable(file, bindings, report);
        runs = new RunElaborator(this, callees);
        expressions = new ExprElaborator(file, signals);
    }

    Elaboration elaborate() {
        checkSections();
        List<Signal> ports = bindings.ports().stream()
                .sorted(Comparator.comparing(Declaration::kind))
                .map(signals::declare)
                .toList();
        Behaviour body = module.getBody() instanceof Automaton automaton
                ? new AutomatonElaborator(this, automaton).elaborate()
                : new StmtElaborator(this).doSwitch(module.getBody());
        signals.reportUnknown();
        ModuleTree tree = new ModuleTree(
                Interfaces.of(module),
                file.locate(module, LePackage.Literals.LE_MODULE__NAME),
                ports,
                List.of(),
                List.of(),
                body);
        Warnings warnings = new Warnings(tree, report);
        if (body instanceof Stmt statement) {
            statement.accept(new LoopCheck(report));
        } else if (body instanceof StateMachine automaton && !report.hasError()) {
            warnings.ofStates(automaton);
        }
        boolean sound = runs.areAllKnown() && !report.hasError();
        if (sound) {
            warnings.ofSignals(Interfaces.isImplicit(module));
        }
        return new Elaboration(tree, report.all(), sound);
    }

    private void checkSections() {
        Map<String, Declaration> seen = new HashMap<>();
        for (Declaration declared : Interfaces.declared(module)) {
            Declaration first = seen.putIfAbsent(declared.name(), declared);
            if (first != null) {
                String what = first.kind() == declared.kind()
                        ? " is already declared, at line "
                                + file.locate(first.element()).line()
                        : " cannot be both an input and an output; rename one of them";
                report.add(Code.DUPLICATE, file.locate(declared.element()), "signal " + declared.name() + what);
            }
        }
    }
}
