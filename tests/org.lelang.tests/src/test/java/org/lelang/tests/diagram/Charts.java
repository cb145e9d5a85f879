package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/** Charts and scenes of texts. */
final class Charts {
    private Charts() {}

    static Chart chart(String text) {
        ParsedFile file = SourceParser.parse(new SourceText(Path.of("M.le"), text));
        assertEquals(List.of(), file.errors(), text);
        return Chart.of(file, Chart.mainAutomaton(file).orElseThrow());
    }

    static Scene scene(String text) {
        return Layouter.layOut(chart(text));
    }

    /** A module M with this body. */
    static String module(String body) {
        return "module M:\nInput: A, B;\nOutput: X, Y;\nautomaton\n" + body + "end\n";
    }
}
