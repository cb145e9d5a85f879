package org.lelang.ide.assist;

import java.util.Optional;

/** What each keyword does, for somebody who has never seen LE. */
public final class Keywords {
    private Keywords() {}

    public static Optional<String> describe(String keyword) {
        return Optional.ofNullable(
                switch (keyword) {
                    case "module" -> "A module runs in instants. In each it reads its inputs, and answers at once.";
                    case "end" -> "Ends the module.";
                    case "Input", "input" -> "The signals that the environment gives. They cannot be emitted.";
                    case "Output", "output" -> "The signals that the module answers with. It may also test them.";
                    case "Run" -> "The folder, from this file, in which to look first for a module that is run.";
                    case "nothing" -> "Ends at once.";
                    case "pause" -> "Ends in the next instant.";
                    case "halt" -> "Never ends.";
                    case "emit" -> "Makes a signal present in this instant, and ends at once.";
                    case "sustain" -> "Emits a signal in every instant, and never ends.";
                    case "wait" -> "Ignores its first instant, then ends in the first one where the test holds.";
                    case "immediate" -> "Makes the wait try its test in its first instant too.";
                    case "present" -> "Tries the test once, on starting, and runs its branch if the test holds.";
                    case "else" -> "The branch that runs if the test of the 'present' does not hold.";
                    case "loop" -> "Restarts its body in the instant where that ends. The body must take time.";
                    case "abort" -> "Ends its body when the test holds. The body still reacts in that instant.";
                    case "strong" -> "Preempts at once: the body, or the state's run, does not react in that instant.";
                    case "weak" -> "Preempts after the body, or the state's run, has reacted in that instant.";
                    case "when" -> "The test that ends the abort. It is tried from the starting instant on.";
                    case "delayed" -> "Makes the abort ignore its test in the starting instant.";
                    case "local" -> "Declares signals for one block. They are new each time that it starts.";
                    case "run" ->
                        "Runs another module. Its signals bind to those of the same name here, unless they are"
                                + " renamed as in run M[mine\\its].";
                    case ">>" -> "Sequence: the next statement starts in the instant where this one ends.";
                    case "||" -> "Parallel: the branches start together, and it ends when the last one does.";
                    case "and" -> "Holds if both tests hold.";
                    case "or" -> "Holds if either test holds.";
                    case "not" -> "Holds if the test does not.";
                    case "tick" -> "A signal that is present in every instant.";
                    case "automaton" -> "A body made of states, and of the transitions between them.";
                    case "state" -> "Active from the instant after it is entered. It emits its action while it is.";
                    case "transition" -> "Starts the transitions. Those of one state and kind are tried in this order.";
                    case "initial" -> "A transition that is tried in the automaton's first instant.";
                    case "final" ->
                        "Ends the automaton: a transition when it is taken, a state once its run has ended.";
                    case "/" -> "The action: signals emitted while a state is active, or when a transition is taken.";
                    case "->" -> "The state that the transition enters.";
                    case "geometry" -> "The place in the diagram. It does not change what the program does.";
                    default -> null;
                });
    }
}
