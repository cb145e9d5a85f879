package org.lelang.simulation.breakpoints;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.Block;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.Parallel;
import org.lelang.syntax.le.Sequence;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.parse.ParsedFile;

/**
 * Where a breakpoint that is asked for on a line goes.
 *
 * @param line the first, from that one on, where a statement, a state or a transition begins
 */
public record BreakpointPlace(int line, Breakpoint breakpoint) {
    /** Nothing, if nothing begins on the line or below it. In a text that cannot be parsed any line will do. */
    public static Optional<BreakpointPlace> near(ParsedFile parsed, int line) {
        SourceText source = parsed.source();
        if (!parsed.errors().isEmpty()) {
            return Optional.of(onLine(source, line));
        }
        for (Iterator<EObject> all = parsed.model().eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            boolean runs = element instanceof State
                    || element instanceof Transition
                    || element instanceof Statement
                            && !(element instanceof Block
                                    || element instanceof Sequence
                                    || element instanceof Parallel);
            int found = runs ? parsed.locate(element).line() : 0;
            if (runs && found >= line) {
                return Optional.of(element instanceof State state ? onState(parsed, state) : onLine(source, found));
            }
        }
        return Optional.empty();
    }

    /** A place for each state of a text. */
    public static List<BreakpointPlace> states(ParsedFile parsed) {
        return parsed.model().getModules().stream()
                .filter(module -> parsed.errors().isEmpty())
                .flatMap(module -> module.getBody() instanceof Automaton automaton
                        ? automaton.getStates().stream()
                        : Stream.empty())
                .map(state -> onState(parsed, state))
                .toList();
    }

    private static BreakpointPlace onLine(SourceText source, int line) {
        return new BreakpointPlace(line, new Breakpoint.OnLine(source.file(), line));
    }

    private static BreakpointPlace onState(ParsedFile parsed, State state) {
        LeModule module = (LeModule) state.eContainer().eContainer();
        int line = parsed.locate(state).line();
        return new BreakpointPlace(
                line, new Breakpoint.OnState(parsed.source().file(), module.getName(), state.getName(), line));
    }
}
