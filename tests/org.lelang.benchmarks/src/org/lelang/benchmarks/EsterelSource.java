package org.lelang.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DeepStack;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.le.Abort;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.Body;
import org.lelang.syntax.le.Emit;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.Halt;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Loop;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Pause;
import org.lelang.syntax.le.Present;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Sustain;
import org.lelang.syntax.le.Test;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.le.Wait;
import org.lelang.syntax.scope.ModuleScope;
import org.lelang.syntax.scope.Transitions;

/**
 * Writes a program in Esterel statement by statement, as its author would have. The Esterel target would not do: it
 * writes our circuit, which hides from the peers the control flow that they are good at.
 */
final class EsterelSource {
    private final ModuleScope scope;

    private EsterelSource(ModuleScope scope) {
        this.scope = scope;
    }

    /** Every module of a build, whose names must be legal in Esterel. Callees' files come first. */
    static String of(Build build) {
        List<BuiltFile> files = new ArrayList<>(build.files().values());
        Collections.reverse(files);
        return DeepStack.call(() -> files.stream()
                .flatMap(file -> file.modules().stream())
                .map(module -> new EsterelSource(module.scope().orElseThrow()).module(module.signals()))
                .collect(Collectors.joining("\n")));
    }

    private String module(ModuleInterface signals) {
        Body body = scope.module().getBody();
        return "module " + signals.name() + ":\ninput " + String.join(",\n", signals.inputs()) + ";\noutput "
                + String.join(",\n", signals.outputs()) + ";\n"
                + (body instanceof Automaton automaton ? automaton(automaton) : statement((Statement) body))
                + "\nend module\n";
    }

    private String statement(Statement statement) {
        if (statement instanceof Block block) {
            return statement(block.getBody());
        } else if (statement instanceof Sequence sequence) {
            return join(sequence.getSteps(), this::statement, ";\n");
        } else if (statement instanceof Parallel parallel) {
            return "[" + join(parallel.getBranches(), this::statement, "\n|| ") + "]";
        } else if (statement instanceof Emit emit) {
            return "emit " + emit.getSignal().getName();
        } else if (statement instanceof Sustain sustain) {
            return "sustain " + sustain.getSignal().getName();
        } else if (statement instanceof Wait wait) {
            return "await " + (wait.isImmediate() ? "immediate [" : "[") + test(wait.getTest()) + "]";
        } else if (statement instanceof Present present) {
            return "present [" + test(present.getTest()) + "] then " + statement(present.getThen())
                    + (present.getOtherwise() == null ? "" : " else " + statement(present.getOtherwise()))
                    + " end present";
        } else if (statement instanceof Loop loop) {
            return "loop " + statement(loop.getBody()) + " end loop";
        } else if (statement instanceof Abort abort) {
            return (abort.isStrong() ? "abort " : "weak abort ") + statement(abort.getBody())
                    + (abort.isDelayed() ? " when [" : " when immediate [") + test(abort.getTest()) + "]";
        } else if (statement instanceof Local local) {
            return "signal " + join(local.getSignals(), SignalDecl::getName, ",\n") + " in "
                    + statement(local.getBody()) + " end signal";
        } else if (statement instanceof Run run) {
            return "[pause || " + run(run) + "]";
        }
        return statement instanceof Pause ? "pause" : statement instanceof Halt ? "halt" : "nothing";
    }

    private String run(Run run) {
        ModuleScope.Binding binding = scope.bindingOf(run).orElseThrow();
        return IntStream.range(0, binding.actuals().size())
                .mapToObj(i ->
                        binding.actuals().get(i).name() + "/" + binding.callee().signal(i))
                .collect(Collectors.joining(", ", "run " + run.getModule() + "[signal ", "]"));
    }

    private String test(@Nullable Test test) {
        if (test instanceof SignalTest read) {
            return read.getSignal().getName();
        } else if (test instanceof Not not) {
            return "(not " + test(not.getOperand()) + ")";
        } else if (test instanceof Group group) {
            return test(group.getInner());
        } else if (test instanceof And and) {
            return "(" + join(and.getOperands(), this::test, " and ") + ")";
        } else if (test instanceof Or or) {
            return "(" + join(or.getOperands(), this::test, " or ") + ")";
        }
        return "tick";
    }

    /** One thread: a state ends by emitting the signal of its successor, which the loop around them all then picks. */
    private String automaton(Automaton automaton) {
        Transitions transitions = new Transitions(automaton);
        return "trap Ended in signal " + join(automaton.getStates(), state -> "Enter_" + state.getName(), ", ")
                + " in\n"
                + "trap Left in " + choice(transitions.initial()) + " end trap;\nloop present\n"
                + join(
                        automaton.getStates(),
                        state -> "case Enter_" + state.getName() + " do pause; trap Left in\n"
                                + state(state, transitions) + " end trap\n",
                        "")
                + "else halt end present end loop end signal end trap";
    }

    private String state(State state, Transitions transitions) {
        List<Transition> strong = transitions.leaving(state.getName(), Transitions.Kind.STRONG);
        List<Transition> preempting = new ArrayList<>(strong);
        preempting.addAll(transitions.leaving(state.getName(), Transitions.Kind.WEAK));
        List<Transition> plain = transitions.leaving(state.getName(), Transitions.Kind.PLAIN);
        String action = emissions(state.getAction());
        if (state.getRun() == null) {
            preempting.addAll(plain);
            return state.isFinal() ? action + "exit Ended" : "loop " + action + choice(preempting) + "; pause end loop";
        }
        String afterRun = preempting.isEmpty() || plain.isEmpty()
                ? choice(plain)
                : "present " + any(preempting) + " else " + choice(plain) + " end present";
        String body =
                run(state.getRun()) + "; " + (state.isFinal() ? "exit Ended" : "loop " + afterRun + "; pause end loop");
        return "loop " + action + choice(preempting) + "; pause end loop\n|| "
                + (strong.isEmpty() ? body : "abort " + body + " when immediate " + any(strong));
    }

    private String any(List<Transition> transitions) {
        return "[" + join(transitions, transition -> test(transition.getTest()), " or ") + "]";
    }

    private String choice(List<Transition> transitions) {
        return transitions.isEmpty()
                ? "nothing"
                : "present " + join(transitions, this::transition, "\n") + " end present";
    }

    private String transition(Transition transition) {
        String leave = transition.getTarget() == null
                ? "nothing"
                : "emit Enter_" + transition.getTarget().getName() + "; exit Left";
        return "case [" + test(transition.getTest()) + "] do " + emissions(transition.getAction())
                + (transition.isFinal() ? "exit Ended" : leave);
    }

    private static String emissions(@Nullable Action action) {
        return action == null ? "" : join(action.getSignals(), signal -> "emit " + signal.getName() + "; ", "");
    }

    private static <T> String join(List<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
