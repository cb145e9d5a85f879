package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.draw.ImageFormat;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Scene;
import org.lelang.base.AtomicFile;
import org.lelang.base.Words;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le draw}. */
@Command(
        name = "draw",
        description = "Draws an automaton as SVG or PNG, as the diagram editor shows it. It needs no display.",
        footer = "%nExample:%n  le draw examples/traffic-light/TrafficLight.le -o light.svg")
final class DrawCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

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
        Build build = options.build(options.request(List.of(file)), terminal());
        ParsedFile parsed = build.file(file)
                .flatMap(BuiltFile::parsed)
                .orElseThrow(() -> new Exit(Exit.WRONG_CALL, file + " is not LE source, so it cannot be drawn"));
        int status = new Reporter(terminal(), List.of(file)).report(build.errors());
        if (!parsed.errors().isEmpty()) {
            return status;
        }
        Scene scene = Layouter.layOut(Chart.of(parsed, automaton(parsed)));
        System.setProperty("java.awt.headless", "true");
        try {
            AtomicFile.write(output, format.draw(scene, dark ? Theme.DARK : Theme.LIGHT));
        } catch (IOException failure) {
            throw Exit.cannot("write", output, failure);
        }
        return status;
    }

    private LeModule automaton(ParsedFile parsed) {
        List<LeModule> automata = Chart.automata(parsed);
        if (automata.isEmpty()) {
            throw new Exit(Exit.WRONG_CALL, file + " holds no automaton; 'le automaton' makes one of any program");
        }
        String module = options.module;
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
