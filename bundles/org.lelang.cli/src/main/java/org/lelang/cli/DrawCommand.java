package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.lec.LecFile;
import org.lelang.ide.diagram.chart.Chart;
import org.lelang.ide.diagram.draw.ImageFormat;
import org.lelang.ide.diagram.draw.Theme;
import org.lelang.ide.diagram.layout.Layouter;
import org.lelang.ide.diagram.scene.Scene;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le draw}. */
@Command(
        name = "draw",
        description = "Draws an automaton as SVG or PNG, as the diagram editor shows it. It needs no display.",
        footer = "%nExample:%n  le draw examples/traffic-light/TrafficLight.le -o light.svg")
final class DrawCommand extends LeCommand {
    @Option(
            names = {"-m", "--module"},
            paramLabel = "MODULE",
            description = "The automaton to draw, if not the one named like the file or its last.")
    @Nullable
    String module;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The image to write: a .svg or .png file.")
    @SuppressWarnings("NullAway.Init")
    Path output;

    @Option(names = "--dark", description = "Draws in the colours of the dark theme.")
    boolean dark;

    @Parameters(paramLabel = "FILE", description = "A .le file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        ImageFormat format = ImageFormat.of(output)
                .orElseThrow(() -> new Exit(
                        Exit.WRONG_CALL, "cannot tell the format of " + output + "; end its name in .svg or .png"));
        ParsedFile parsed = parse();
        if (!parsed.errors().isEmpty()) {
            return new Reporter(terminal(), List.of(file)).report(parsed.errors());
        }
        Scene scene = Layouter.layOut(Chart.of(parsed, automaton(parsed)));
        System.setProperty("java.awt.headless", "true");
        try {
            AtomicFile.write(output, format.draw(scene, dark ? Theme.DARK : Theme.LIGHT));
        } catch (IOException failure) {
            throw Exit.cannot("write", output, failure);
        }
        return Exit.FINE;
    }

    private ParsedFile parse() {
        if (FileNames.hasExtension(file, LecFile.EXTENSION)) {
            throw new Exit(Exit.WRONG_CALL, file + " is compiled; draw its .le source");
        }
        try {
            return SourceParser.parse(SourceText.read(file));
        } catch (IOException failure) {
            throw Exit.cannot("read", file, failure);
        }
    }

    private LeModule automaton(ParsedFile parsed) {
        List<LeModule> automata = Chart.automata(parsed);
        if (automata.isEmpty()) {
            throw new Exit(Exit.WRONG_CALL, file + " holds no automaton; 'le automaton' makes one of any program");
        }
        if (module == null) {
            return Chart.mainAutomaton(parsed).orElseThrow();
        }
        return automata.stream()
                .filter(each -> each.getName().equals(module))
                .findFirst()
                .orElseThrow(() -> new Exit(
                        Exit.WRONG_CALL,
                        file + " has no automaton " + module + "; it holds "
                                + Words.list(
                                        automata.stream().map(LeModule::getName).toList())));
    }
}
