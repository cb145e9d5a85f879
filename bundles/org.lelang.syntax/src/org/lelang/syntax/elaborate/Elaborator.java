package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.AssumeSection;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.GuaranteeSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Behaviour;
import org.lelang.syntax.tree.Contract;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/** The elaboration of one module, and what its steps share. */
final class Elaborator {
    final Locator places;
    final Bindings bindings;
    final Report report = new Report();
    final Budget budget = new Budget();
    final SharedVariables shared = new SharedVariables(report);
    final NameTable names;
    final DeclarationElaborator declarations;
    final ExprElaborator expressions;
    final Operands operands;
    final EffectElaborator effects;
    final RunElaborator runs;
    final Map<EObject, ValueType> misfits = new LinkedHashMap<>();
    boolean makesCopies = true;
    private final LeModule module;

    Elaborator(
            ParsedFile file, LeModule module, Bindings bindings, Function<String, Optional<ModuleInterface>> callees) {
        this.module = module;
        this.bindings = bindings;
        places = new Locator(file);
        names = new NameTable(places, bindings, report);
        expressions = new ExprElaborator(this);
        operands = new Operands(this);
        effects = new EffectElaborator(this);
        declarations = new DeclarationElaborator(this);
        runs = new RunElaborator(this, callees);
    }

    Elaboration elaborate() {
        declarations.checkHeader(module);
        ModuleInterface signals = declarations.header(module.getName());
        Location name = places.of(module, LePackage.Literals.LE_MODULE__NAME);
        try {
            return elaborate(signals, name);
        } catch (DiagnosticException tooLarge) {
            ModuleTree none = new ModuleTree(signals, name, List.of(), List.of(), List.of(), new Stmt.Halt(name));
            return new Elaboration(none, List.of(tooLarge.diagnostic()), false, Map.of());
        }
    }

    private Elaboration elaborate(ModuleInterface signals, Location name) {
        List<Signal> ports = declarations.ports();
        List<Contract> contracts = contracts();
        List<Assignment> variables = declarations.variables(Interfaces.variables(module));
        StmtElaborator statements = new StmtElaborator(this);
        Behaviour body = module.getBody() instanceof Automaton automaton
                ? new AutomatonElaborator(this, automaton).elaborate()
                : statements.doSwitch(module.getBody());
        names.reportUnknown();
        ModuleTree tree = new ModuleTree(signals, name, ports, variables, contracts, body);
        Warnings warnings = new Warnings(tree, report);
        if (body instanceof Stmt statement) {
            new LoopCheck(report, statements.ruledOut()).check(statement, statements.uncopied());
        } else if (body instanceof StateMachine automaton && !report.hasError()) {
            warnings.ofStates(automaton);
        }
        boolean sound = runs.areAllKnown() && !report.hasError();
        if (sound) {
            warnings.ofSignals(Interfaces.isImplicit(module), this);
        }
        return new Elaboration(tree, report.all(), sound, Collections.unmodifiableMap(misfits));
    }

    private List<Contract> contracts() {
        List<Contract> contracts = new ArrayList<>();
        for (Section section : module.getSections()) {
            if (section instanceof AssumeSection assume) {
                contracts.add(contract(Fault.ASSUMPTION, assume.getTest()));
            } else if (section instanceof GuaranteeSection guarantee) {
                contracts.add(contract(Fault.GUARANTEE, guarantee.getTest()));
            }
        }
        return contracts;
    }

    private Contract contract(Fault kind, Expression test) {
        return new Contract(places.of(test), kind, expressions.test(test));
    }

    /** The grammar lets any comma of these lists be left out, since no lookahead tells those that may not be. */
    <T extends EObject> void requireCommas(List<T> items, Predicate<T> needsComma, String after) {
        for (int i = 1; i < items.size(); i++) {
            if (needsComma.test(items.get(i - 1)) && !places.followsComma(items.get(i))) {
                report.add(Code.SYNTAX, places.firstWord(items.get(i)), "',' is missing after " + after);
            }
        }
    }
}
