package org.lelang.ide.assist;

import java.util.Optional;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.grammar.LeGrammar;

/** What each keyword does, for somebody who has never seen LE. */
public final class Keywords {
    private Keywords() {}

    /** A slash in an expression divides. */
    public static Optional<String> describe(Keyword keyword) {
        return GrammarUtil.containingRule(keyword) == LeGrammar.rules().getProductRule()
                        && keyword.getValue().equals("/")
                ? Optional.of(
                        "Divides. Integers are truncated toward zero, and a division by 0 is a fault that gives 0.")
                : describe(LeGrammar.cleanSpelling(keyword));
    }

    /** Also takes the name of a function, or of a bool constant. */
    public static Optional<String> describe(String keyword) {
        return Optional.ofNullable(
                switch (keyword) {
                    case "module" -> "A module runs in instants. In each it reads its inputs, and answers at once.";
                    case "end" -> "Ends the module.";
                    case "Input" -> "The signals that the environment gives. They cannot be emitted.";
                    case "Output" -> "The signals that the module answers with. It may also test them.";
                    case "Run" -> "The folder, from this file, in which to look first for a module that is run.";
                    case "nothing" -> "Ends at once.";
                    case "pause" -> "Ends in the next instant.";
                    case "halt" -> "Never ends.";
                    case "emit" -> "Makes a signal present in this instant, and ends at once.";
                    case "sustain" -> "Emits a signal in every instant, and never ends.";
                    case "wait" -> "Ignores its first instant, then ends in the first one where the test holds.";
                    case "immediate" -> "Makes a 'wait' or an 'every' try its test in its first instant too.";
                    case "present" -> "Tries the test once, on starting, and runs its branch if the test holds.";
                    case "else" -> "The branch that runs if the test of the 'present' or the 'if' does not hold.";
                    case "loop" -> "Restarts its body in the instant where that ends. The body must take time.";
                    case "abort" -> "Ends its body when the test holds. The body still reacts in that instant.";
                    case "strong" -> "Preempts at once: the body, or the state's run, does not react in that instant.";
                    case "weak" -> "Preempts after the body, or the state's run, has reacted in that instant.";
                    case "when" ->
                        "The test that ends the abort, or suspends the body. It is tried from the starting instant on.";
                    case "delayed" -> "Makes an abort or a suspend ignore its test in the starting instant.";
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
                    case "/" ->
                        "The action: what is emitted and assigned while a state is active, or as a transition"
                                + " is taken.";
                    case "->" -> "The state that the transition enters.";
                    case "geometry" -> "The place in the diagram. It does not change what the program does.";
                    default -> ofData(keyword);
                });
    }

    private static @Nullable String ofData(String keyword) {
        return switch (keyword) {
            case "Const" -> "Names for constant values. Each may use those before it.";
            case "Param" -> "Values that each caller may set, as in run Timer[500\\Delay].";
            case "Var" -> "Variables of the whole body.";
            case "Assume" -> "What the module relies on in each instant. It changes no behaviour.";
            case "Guarantee" -> "What the module promises in each instant. 'le verify' proves it.";
            case "bool" -> "The values true and false.";
            case "int" -> "The integers of 32 bits. A range such as 0..9 says more, and takes less room.";
            case "real" -> "A finite floating-point number of 64 bits.";
            case "true", "false" -> "A constant of type bool.";
            case "combine" -> "Says how the values that a signal is given in one instant are joined.";
            case "if" -> "The same as 'present': tries the test once, and runs its branch if that holds.";
            case "var" -> "Declares variables for one block. They are new each time that it starts.";
            case "every" -> "Waits for the trigger, and starts its body afresh each time that it holds.";
            case "times" -> "Makes a trigger hold only once its test has held so many times.";
            case "repeat" -> "Runs its body so many times, one after the other. The body must take time.";
            case "suspend" -> "Its body does not react in the instants where the test holds.";
            case "trap" -> "Ends in the instant where an 'exit' inside it names it.";
            case "exit" -> "Ends the trap of this name. The other branches in it still react in this instant.";
            case "parallel", "in" -> "Runs a copy of its body for each integer of a constant range, all in parallel.";
            case "pre" -> "Whether a signal was present in the instant before; with a '?', the value that it had.";
            case "mod" -> "The remainder of a division, with the sign of its right side.";
            case "abs" -> "A number without its sign.";
            case "min" -> "The lesser of two numbers.";
            case "max" -> "The greater of two numbers.";
            case "round" -> "The nearest integer. Halves go away from zero.";
            default -> null;
        };
    }
}
