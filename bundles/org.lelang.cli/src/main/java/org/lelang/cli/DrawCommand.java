package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.draw.ImageFormat;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.nest.Composer;
import org.lelang.automata.nest.Expansion;
import org.lelang.automata.nest.Hierarchy;
import org.lelang.automata.scene.Picture;
import org.lelang.base.AtomicFile;
import org.lelang.base.Words;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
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

    @Option(
            names = "--expand",
            description = "Draws inside each state what it runs, to any depth, and parallel branches side by side."
                    + " The module need not be an automaton.")
    boolean expand;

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
        Snapshot files = new Workspace(Projects.with(options.libraries)).snapshot(Map.of());
        SourceIndex index = SourceIndex.of(parsed);
        String name = expand ? anyModule(index) : automaton(parsed).getName();
        Composer composer = new Composer(new Hierarchy(files), expand ? Expansion.ALL : Expansion.NONE);
        Picture picture = composer.picture(index.module(name).orElseThrow());
        if (composer.isCut()) {
            terminal()
                    .fail(
                            Exit.FINE,
                            "warning: the picture is full at " + Composer.MOST_PARTS
                                    + " states, transitions and lines; draw what it leaves out by itself, with -m");
        }
        System.setProperty("java.awt.headless", "true");
        try {
            AtomicFile.write(output, format.draw(picture, name, dark ? Theme.DARK : Theme.LIGHT));
        } catch (IOException failure) {
            throw Exit.cannot("write", output, failure);
        }
        return status;
    }

    private String anyModule(SourceIndex index) {
        String module = options.module;
        return (module == null ? index.mainModule() : index.module(module))
                .map(ModuleIndex::name)
                .orElseThrow(() -> new Exit(
                        Exit.WRONG_CALL,
                        file + " has no module " + module + "; it holds "
                                + Words.list(index.modules().stream()
                                        .map(ModuleIndex::name)
                                        .toList())));
    }

    private LeModule automaton(ParsedFile parsed) {
        List<LeModule> automata = Chart.automata(parsed);
        if (automata.isEmpty()) {
            throw new Exit(
                    Exit.WRONG_CALL,
                    file + " holds no automaton; --expand draws any module, and"
                            + " 'le automaton' makes an automaton of it");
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
