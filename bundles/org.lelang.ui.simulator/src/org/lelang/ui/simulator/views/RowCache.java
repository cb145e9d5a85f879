package org.lelang.ui.simulator.views;

import java.util.List;
import java.util.Optional;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.view.Row;
import org.lelang.ui.simulator.session.Simulator;

/** The rows of the session's signals, which are listed again only for another model or filter. */
final class RowCache {
    private final boolean bareInstances;
    private Optional<Model> model = Optional.empty();
    private String filter = "";
    private List<Row> rows = List.of();

    RowCache(boolean bareInstances) {
        this.bareInstances = bareInstances;
    }

    List<Row> rows() {
        return rows;
    }

    /** Gives whether the rows are other ones now. */
    boolean update(Simulator simulator) {
        Optional<Model> now = simulator.session().map(session -> session.run().model());
        if (now.equals(model) && filter.equals(simulator.filter())) {
            return false;
        }
        model = now;
        filter = simulator.filter();
        rows = now.map(shown -> Row.of(shown, filter, bareInstances)).orElse(List.of());
        return true;
    }
}
