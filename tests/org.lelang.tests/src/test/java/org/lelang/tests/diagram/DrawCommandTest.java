package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.automata.draw.Theme;
import org.lelang.automata.scene.Scene;
import org.lelang.tests.support.Cli;
import org.w3c.dom.NodeList;

class DrawCommandTest {
    @TempDir
    Path folder;

    @Test
    void anSvgHoldsTheLabelsAsText() throws Exception {
        Path svg = folder.resolve("out/M.svg");
        Cli.run(
                        "draw",
                        write(Charts.module("state a run P / X; transition a [A & ~B] / Y -> a;\n")
                                + "module P: halt end"),
                        "-o",
                        svg)
                .expect(0);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        assertEquals(
                List.of("a", "run P", "/ X", "A & ~B", "/ Y"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .toList());
    }

    @Test
    void aPngShowsTheStateOnTheThemesPaper() throws Exception {
        Path png = folder.resolve("M.PNG");
        Cli.run("draw", write(Charts.module("state a; transition initial -> a;\n")), "--dark", "-o", png)
                .expect(0);
        BufferedImage image = ImageIO.read(png.toFile());
        assertEquals(Theme.DARK.paper(), image.getRGB(0, 0) & 0xFFFFFF);
        assertEquals(Theme.DARK.stateFill(), image.getRGB(image.getWidth() - 60, image.getHeight() / 2) & 0xFFFFFF);
    }

    @Test
    void onlyATimedTransitionHasAClockAndItsColour() throws Exception {
        String text = Charts.module("state a; state b; transition initial -> a; a 500 times A -> b; b B -> a;\n");
        Scene scene = Charts.scene(text);
        assertEquals(
                List.of(false, true, false),
                scene.edges().stream().map(edge -> edge.clock().isPresent()).toList());
        Path svg = folder.resolve("M.svg");
        String colour = "#%06x".formatted(Theme.LIGHT.timed());
        Cli.run("draw", write(text), "-o", svg).expect(0);
        assertTrue(Files.readString(svg).contains(colour));
        Cli.run("draw", write(text.replace("500 times ", "")), "-o", svg).expect(0);
        assertFalse(Files.readString(svg).contains(colour));
    }

    @Test
    void aFaultyAutomatonIsDrawnAndReported() throws Exception {
        Path svg = folder.resolve("M.svg");
        Cli drawn = Cli.run("draw", write(Charts.module("state a; transition initial -> b;\n")), "-o", svg)
                .expect(1);
        assertTrue(drawn.err().contains("error[unknown-state]"), drawn.err());
        assertTrue(Files.readString(svg).contains(">b</text>"));
    }

    @Test
    void whatCannotBeDrawnIsExplainedAndWritesNothing() throws Exception {
        Path svg = folder.resolve("M.svg");
        Path good = write(Charts.module("state a; transition\n"));
        assertTrue(Cli.run("draw", good, "-o", folder.resolve("M.le"))
                .expect(2)
                .err()
                .contains(".svg or .png"));
        assertTrue(
                Cli.run("draw", good, "-m", "N", "-o", svg).expect(2).err().contains("has no automaton N; it holds M"));
        assertTrue(Cli.run("draw", write("module M: halt end"), "-o", svg)
                .expect(2)
                .err()
                .contains("holds no automaton"));
        assertTrue(Cli.run("draw", write("module M: automaton end"), "-o", svg)
                .expect(1)
                .err()
                .contains("error[syntax]"));
        assertTrue(Cli.run("draw", folder.resolve("N.le"), "-o", svg)
                .expect(2)
                .err()
                .contains("cannot read"));
        assertFalse(Files.exists(svg));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("M.le"), text);
    }
}
