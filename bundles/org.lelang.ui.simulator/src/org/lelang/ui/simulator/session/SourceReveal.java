package org.lelang.ui.simulator.session;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.value.Incident;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.view.ControlView;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.editor.LeEditors;
import org.lelang.ui.live.NestedView;
import org.lelang.ui.show.Places;

/** Brings places of the simulated program into view, in the sources that are still those that it was made from. */
record SourceReveal(Model model, ControlView control) {
    /** The outermost instance that has a source. */
    void main() {
        model.scopes().stream()
                .filter(scope -> model.sources().containsKey(scope.module().source()))
                .findFirst()
                .ifPresent(this::instance);
    }

    /** Where control rests in it, else its start. */
    void instance(Scope scope) {
        Origin origin = control.resting().stream()
                .filter(place -> place.scope() == scope)
                .map(place -> place.site().origin())
                .findFirst()
                .orElse(scope.module().compiled().origins().get(0));
        place(origin.in(scope.module().source()));
    }

    /** The breakpoint or the fault at which it has stopped, or else if it is to follow, where control moves. */
    void instant(Reaction reaction, Optional<Stop> stop, boolean follows) {
        stop.flatMap(Stop::place)
                .map(SourceReveal::location)
                .or(() -> stop.flatMap(any -> reaction.incidents().stream().findFirst())
                        .map(Incident::place))
                .or(() -> follows && !isWatchedWhole()
                        ? control.move(reaction, LeEditors.inFront().map(LeEditor::path))
                                .map(SourceReveal::location)
                        : Optional.empty())
                .ifPresent(this::place);
    }

    private boolean isWatchedWhole() {
        return Places.page()
                .map(IWorkbenchPage::getActiveEditor)
                .filter(editor -> editor instanceof NestedView nested && nested.showsCallees())
                .flatMap(LeEditor::of)
                .filter(text -> model.sources().containsKey(text.path()))
                .isPresent();
    }

    private static Location location(InstanceSite place) {
        return place.site().origin().in(place.file());
    }

    private void place(Location place) {
        if (model.sources().containsKey(place.file())) {
            LeEditors.reveal(place);
        }
    }
}
