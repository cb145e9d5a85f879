package org.lelang.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.DeepStack;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.StateMachine.State;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.syntax.tree.Stmt;
import org.lelang.syntax.tree.TransitionKind;

/**
 * Writes a program in Esterel statement by statement, as its author would have. The Esterel target would not do: it
 * writes our circuit, which hides from the peers the control flow that they are good at.
 */
final class EsterelSource implements Stmt.Visitor<String> {
    private final ModuleTree tree;

    private EsterelSource(ModuleTree tree) {
        this.tree = tree;
    }

    /** Every module of a build, whose names must be legal in Esterel. Callees' files come first. */
    static String of(Build build) {
        List<BuiltFile> files = new ArrayList<>(build.files().values());
        Collections.reverse(files);
        return DeepStack.call(() -> files.stream()
                .flatMap(file -> file.modules().stream())
                .map(module -> new EsterelSource(module.tree().orElseThrow()).module(module.signals()))
                .collect(Collectors.joining("\n")));
    }

    private String module(ModuleInterface signals) {

        return "module " + signals.name() + ":\ninput " + ports(Signal.Kind.INPUT) + ";\noutput "
                + ports(Signal.Kind.OUTPUT) + ";\n"
                + tree.body().match(this::statement, this::automaton)
                + "\nend module\n";
    }

    @Override
    public String visit(Stmt.Nothing nothing) {
        return "nothing";
    }

    @Override
    public String visit(Stmt.Pause pause) {
        return "pause";
    }

    @Override
    public String visit(Stmt.Halt halt) {
        return "halt";
    }

    @Override
    public String visit(Stmt.Emit emit) {
        return "emit " + EsterelTerms.of(emit.emission());
    }

    @Override
    public String visit(Stmt.Sustain sustain) {
        return "sustain " + EsterelTerms.of(sustain.emission());
    }

    @Override
    public String visit(Stmt.Wait wait) {
        return "await " + wait.count().map(count -> test(count) + " ").orElse("")
                + (wait.isImmediate() ? "immediate [" : "[") + test(wait.test()) + "]";
    }

    @Override
    public String visit(Stmt.Present present) {
        boolean ofData = present.test() instanceof Expr.Operation;
        return (ofData ? "if " + test(present.test()) : "present [" + test(present.test()) + "]") + " then "
                + statement(present.then())
                + present.otherwise()
                        .map(branch -> " else " + statement(branch))
                        .orElse("") + (ofData ? " end if" : " end present");
    }

    @Override
    public String visit(Stmt.Sequence sequence) {
        return join(sequence.steps(), this::statement, ";\n");
    }

    @Override
    public String visit(Stmt.Parallel parallel) {
        return "[" + join(parallel.branches(), this::statement, "\n|| ") + "]";
    }

    @Override
    public String visit(Stmt.Loop loop) {
        return "loop " + statement(loop.body()) + " end loop";
    }

    @Override
    public String visit(Stmt.Abort abort) {
        return (abort.isStrong() ? "abort " : "weak abort ") + statement(abort.body())
                + (abort.isDelayed() ? " when [" : " when immediate [") + test(abort.test()) + "]";
    }

    @Override
    public String visit(Stmt.Local local) {
        return "signal " + join(local.signals(), EsterelTerms::declaration, ",\n") + " in " + statement(local.body())
                + " end signal";
    }

    @Override
    public String visit(Stmt.Run run) {
        return "[pause || " + run(run) + "]";
    }

    @Override
    public String visit(Stmt.Assign assign) {
        return assignment(assign.assignment());
    }

    @Override
    public String visit(Stmt.Var var) {
        return "var " + join(var.variables(), initial -> assignment(initial) + " : integer", ", ") + " in "
                + statement(var.body()) + " end var";
    }

    @Override
    public String visit(Stmt.Repeat repeat) {
        return "positive repeat " + test(repeat.count()) + " times " + statement(repeat.body()) + " end repeat";
    }

    @Override
    public String visit(Stmt.Suspend suspend) {
        return "suspend " + statement(suspend.body()) + (suspend.isDelayed() ? " when [" : " when immediate [")
                + test(suspend.test()) + "]";
    }

    @Override
    public String visit(Stmt.Trap trap) {
        return "trap " + trap.name() + " in " + statement(trap.body()) + " end trap";
    }

    @Override
    public String visit(Stmt.Exit exit) {
        return "exit " + exit.name();
    }

    private String ports(Signal.Kind kind) {
        return join(
                tree.ports().stream().filter(port -> port.kind() == kind).toList(), EsterelTerms::declaration, ",\n");
    }

    private static String assignment(Assignment assignment) {
        return assignment.variable().name() + " := " + test(assignment.value());
    }

    private String statement(Stmt statement) {
        return statement.accept(this);
    }

    private static String test(Expr test) {
        return test.accept(new EsterelTerms());
    }

    private static String run(Stmt.Run run) {
        return IntStream.range(0, run.actuals().size())
                .mapToObj(i -> run.actuals().get(i).map(Signal::name).orElse("tick") + "/"
                        + run.callee().signal(i))
                .collect(Collectors.joining(", ", "run " + run.callee().name() + "[signal ", "]"));
    }

    /** One thread: a state ends by emitting the signal of its successor, which the loop around them all then picks. */
    private String automaton(StateMachine automaton) {
        return "trap Ended in signal " + join(automaton.states(), state -> "Enter_" + state.name(), ", ")
                + " in\n"
                + "trap Left in " + choice(automaton.initial()) + " end trap;\nloop present\n"
                + join(
                        automaton.states(),
                        state -> "case Enter_" + state.name() + " do pause; trap Left in\n" + state(state)
                                + " end trap\n",
                        "")
                + "else halt end present end loop end signal end trap";
    }

    private String state(State state) {
        List<Transition> strong = state.leaving(TransitionKind.STRONG);
        List<Transition> preempting = new ArrayList<>(strong);
        preempting.addAll(state.leaving(TransitionKind.WEAK));
        List<Transition> plain = state.leaving(TransitionKind.PLAIN);
        String action = emissions(state.action());
        if (state.run().isEmpty()) {
            preempting.addAll(plain);
            return state.isFinal() ? action + "exit Ended" : "loop " + action + choice(preempting) + "; pause end loop";
        }
        String afterRun = preempting.isEmpty() || plain.isEmpty()
                ? choice(plain)
                : "present " + any(preempting) + " else " + choice(plain) + " end present";
        String body = run(state.run().get()) + "; "
                + (state.isFinal() ? "exit Ended" : "loop " + afterRun + "; pause end loop");
        return "loop " + action + choice(preempting) + "; pause end loop\n|| "
                + (strong.isEmpty() ? body : "abort " + body + " when immediate " + any(strong));
    }

    private String any(List<Transition> transitions) {
        return "[" + join(transitions, transition -> test(transition.test()), " or ") + "]";
    }

    private String choice(List<Transition> transitions) {
        return transitions.isEmpty()
                ? "nothing"
                : "present " + join(transitions, this::transition, "\n") + " end present";
    }

    private String transition(Transition transition) {
        String leave = transition.target().isEmpty()
                ? "nothing"
                : "emit Enter_"
                        + ((StateMachine) tree.body())
                                .states()
                                .get(transition.target().getAsInt())
                                .name() + "; exit Left";
        return "case [" + test(transition.test()) + "] do " + emissions(transition.action())
                + (transition.isFinal() ? "exit Ended" : leave);
    }

    private static String emissions(List<Effect> action) {
        return join(action, effect -> "emit " + EsterelTerms.of((Emission) effect) + "; ", "");
    }

    private static <T> String join(List<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
