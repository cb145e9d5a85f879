package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.automata.chart.Point;
import org.lelang.automata.nest.Composer;
import org.lelang.automata.nest.Expansion;
import org.lelang.automata.nest.Hierarchy;
import org.lelang.automata.nest.Illustration;
import org.lelang.automata.nest.Illustrator;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Picture;
import org.lelang.automata.scene.Pointed;
import org.lelang.automata.scene.Tile;
import org.lelang.base.SourceText;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
import org.lelang.simulation.model.Model;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.tests.support.Cli;
import org.w3c.dom.NodeList;

/** Pictures of modules with what they run. */
class NestingTest {
    private static final String BLINK =
            """
            module Blink: Input: Tick; Output: Out;
            automaton
              ;; Bright <&> clear.
              state on / Out;
              state off;
            transition initial -> on; on Tick -> off; off Tick -> on;
            end
            """;
    private static final String LAMP =
            """
            module Lamp: Input: Tick; Output: Out;
            automaton
              state dark geometry: <100,100>;
              state lit run Blink geometry: <200,100>;
              state never final run Blink geometry: <300,100>;
            transition initial -> dark; dark Tick -> lit; lit not Tick -> dark; lit Tick -> lit;
            end
            """;
    private static final String HEAD = "module M: Input: Tick; Output: Out;\n";

    @TempDir
    Path folder;

    @Test
    void whatAStateRunsLiesInsideIt() throws IOException {
        Picture picture = picture(HEAD + "run Lamp || { wait Tick >> emit Out } || run Blink end", Expansion.ALL);
        assertEquals(List.of("Lamp", "Lamp/Blink#1", "Lamp/Blink#2", "Blink"), instances(picture));
        List<Tile.Graph> graphs = picture.graphs().toList();
        Tile.Graph lamp = graphs.get(0);
        for (Map.Entry<String, Integer> holder : Map.of("lit", 1, "never", 2).entrySet()) {
            Box state = lamp.scene().box(holder.getKey()).moved(lamp.origin());
            assertEquals(state, state.union(graphs.get(holder.getValue()).box()));
            Box inner = lamp.scene().box(holder.getKey()).grown(-6);
            lamp.scene()
                    .edges()
                    .forEach(edge -> assertFalse(
                            edge.curve().crosses(inner) || edge.label().intersects(inner),
                            edge.transition().key()));
        }
        Tile.Excerpt text = excerpts(picture).get(0);
        assertEquals("wait Tick >> emit Out", text.text());
        assertTrue(lamp.box().right() < text.box().x()
                && text.box().right() < graphs.get(3).box().x());
    }

    @Test
    void theTextAroundARunIsKept() throws IOException {
        Picture picture = picture(
                HEAD + "loop {\n  abort { run Blink } when Tick >>\n  run Idle\n} end module Idle: pause end",
                Expansion.NONE);
        assertEquals(
                List.of("loop {", "abort {", "} when Tick >>", "run Idle", "}"),
                excerpts(picture).stream().map(Tile.Excerpt::text).toList());
        assertEquals(List.of("Blink"), instances(picture));
    }

    @Test
    void instancesAreThoseOfTheSimulator() throws IOException {
        Picture picture = picture(
                HEAD + "{ run Blink >> halt >> run Lamp } || present Tick { run Lamp } else run Blink end",
                Expansion.ALL);
        Path file = folder.resolve("M.le");
        Model model = new Model(new Compiler()
                .build(new Request(List.of(file), List.of()), () -> false)
                .file(file)
                .orElseThrow()
                .mainModule()
                .orElseThrow()
                .linked()
                .orElseThrow());
        assertEquals(
                model.scopes().stream()
                        .skip(1)
                        .map(scope -> scope.path().substring("M/".length()))
                        .toList(),
                instances(picture));
    }

    @Test
    void eachCopyIsARegion() throws IOException {
        Picture picture = picture(
                "module M: Input: T[6]; Output: Out;\nevery T[0] {\nparallel i in 0..5 { run Blink[T[i]\\Tick] } } end",
                Expansion.NONE);
        assertEquals(IntStream.rangeClosed(1, 6).mapToObj(i -> "Blink#" + i).toList(), instances(picture));
        assertEquals(
                List.of("every T[0] {", "parallel i in 0..5 {", "run Blink[T[i]\\Tick]", "}"),
                excerpts(picture).stream().map(Tile.Excerpt::text).distinct().toList());
        List<Box> boxes = picture.graphs().map(Tile::box).toList();
        boxes.forEach(
                box -> assertEquals(1, boxes.stream().filter(box::intersects).count()));
    }

    @Test
    void eachInstanceIsExpandedByItself() throws IOException {
        Picture closed = picture(HEAD + "run Lamp || run Lamp end", Expansion.NONE);
        Tile.Graph second = closed.graphs().toList().get(1);
        assertEquals(new Point(200, 100), second.scene().box("lit").centre(), "a callee looks as it was drawn");
        String key = closed.toggleAt(second.scene()
                        .node("lit")
                        .flatMap(Node::toggle)
                        .orElseThrow()
                        .plus(second.origin()))
                .orElseThrow();
        assertEquals(
                List.of("Lamp#1", "Lamp#2", "Lamp#2/Blink#1"),
                instances(picture(HEAD + "run Lamp || run Lamp end", Expansion.NONE.toggled(key))));
    }

    @Test
    void theMouseFindsTheInnermostStateAndItsComment() throws IOException {
        Picture picture = picture(HEAD + "automaton state a run Lamp; transition end", Expansion.ALL);
        Tile.Graph blink = picture.graphs().toList().get(2);
        Pointed pointed = Pointed.in(picture, blink.scene().box("on").centre().plus(blink.origin()), 6)
                .orElseThrow();
        assertEquals(folder.resolve("Blink.le"), pointed.place().file());
        assertEquals(BLINK.indexOf("state on"), pointed.place().offset());
        assertFalse(pointed.isOwn());
        assertEquals("Bright <&> clear.", pointed.tip(source -> SourceIndex.of(SourceParser.parse(source))));
    }

    @Test
    void whatCannotBeOpenedSaysWhy() throws IOException {
        Files.writeString(folder.resolve("Bad.le"), "module Bad:\nemit emit\nend");
        List<String> legends = picture(HEAD + "run Gone || run Bad || run M end", Expansion.ALL).tiles().stream()
                .flatMap(tile ->
                        tile instanceof Tile.Legend legend && !legend.face().isBold()
                                ? Stream.of(legend.text())
                                : Stream.empty())
                .toList();
        assertEquals(
                List.of("Gone cannot be found.", "Bad.le has a syntax error at line 2.", "M runs itself."), legends);
    }

    @Test
    void instancesThatDoubleAtEachDepthAreCutOff() throws IOException {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "module D%d: run D%d || run D%2$d end\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        Picture picture = picture(
                doubling + "module D40: automaton state s; transition end " + HEAD + "run D0 end", Expansion.ALL);
        assertEquals(Composer.MOST_PARTS, picture.graphs().count());
    }

    @Test
    void theEditorKeepsTheCollapsedSceneForGestures() throws IOException {
        picture(HEAD + "halt end", Expansion.NONE);
        Illustrator illustrator =
                new Illustrator(source -> new Workspace(Projects.NONE).snapshot(Map.of(source.file(), source.text())));
        SourceText source = new SourceText(folder.resolve("M.le"), LAMP + HEAD + "run Lamp || halt end");
        Illustration whole = illustrator.draw(source);
        assertEquals(List.of("Lamp", "M"), whole.modules());
        assertEquals("M", whole.module());
        assertEquals(Optional.empty(), whole.drawing().scene());
        assertEquals(Optional.of("Lamp"), whole.otherModuleAt(LAMP.indexOf("dark")));

        illustrator.choose("Lamp");
        illustrator.expand(any -> Expansion.ALL);
        Illustration lamp = illustrator.draw(source);
        assertEquals(List.of("", "Blink#1", "Blink#2"), instances(lamp.picture()));
        assertEquals(
                new Point(200, 100),
                lamp.drawing().scene().orElseThrow().box("lit").centre());
        assertSame(
                lamp.picture(),
                illustrator
                        .draw(new SourceText(source.file(), source.text() + " ;"))
                        .picture());
    }

    @Test
    void theCommandExpandsWithItsLibraries() throws Exception {
        Path library = Files.createDirectory(folder.resolve("lib"));
        Files.writeString(library.resolve("Blink.le"), BLINK);
        Path file = Files.writeString(folder.resolve("M.le"), HEAD + "run Blink || loop { ;; <b> & \1\npause } end");
        Path svg = folder.resolve("M.svg");
        Cli.run("draw", file, "--expand", "-L", library, "-o", svg).expect(0);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        assertEquals(
                List.of("Blink", "on", "/ Out", "off", "Tick", "Tick", "loop { ;; <b> & \uFFFD", "pause }"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .toList());
        assertTrue(Cli.run("draw", file, "--expand", "-m", "N", "-L", library, "-o", svg)
                .expect(2)
                .err()
                .contains("has no module N; it holds M"));
    }

    private Picture picture(String text, Expansion expansion) throws IOException {
        Files.writeString(folder.resolve("Blink.le"), BLINK);
        Files.writeString(folder.resolve("Lamp.le"), LAMP);
        Path file = Files.writeString(folder.resolve("M.le"), text);
        Snapshot files = new Workspace(Projects.NONE).snapshot(Map.of());
        return new Composer(new Hierarchy(files), expansion)
                .picture(files.index(file).flatMap(SourceIndex::mainModule).orElseThrow());
    }

    private static List<String> instances(Picture picture) {
        return picture.graphs()
                .map(graph -> String.join("/", graph.nest().path()))
                .toList();
    }

    private static List<Tile.Excerpt> excerpts(Picture picture) {
        return picture.tiles().stream()
                .filter(Tile.Excerpt.class::isInstance)
                .map(Tile.Excerpt.class::cast)
                .toList();
    }
}
