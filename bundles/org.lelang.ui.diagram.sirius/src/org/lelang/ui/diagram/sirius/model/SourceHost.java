package org.lelang.ui.diagram.sirius.model;

import java.io.IOException;
import java.util.Optional;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.base.Location;

/** What a source needs of the workbench while a diagram of it is open. Without one it is only looked at. */
public interface SourceHost {
    /** The text that all editors of the file share. */
    String text();

    /** Throws a {@link GestureRefusal} if the file cannot be changed. */
    void requireWritable();

    void save() throws IOException;

    /** Where the last click in a diagram was, in the scene's pixels. */
    Optional<Point> pointer();

    void refused(GestureRefusal refusal);

    /** A tool has made the element of this key, whose label the user is now to type. */
    void created(String key);

    /** Opens the module that a state runs, or else lets the user edit the element's label. */
    void open(Chart chart, Element element);

    void showText(Location place);
}
