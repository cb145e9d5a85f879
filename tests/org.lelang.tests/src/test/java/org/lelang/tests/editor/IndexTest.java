package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposals;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Workspace;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** The index must read legal text as the compiler does, and any other text without failing. */
class IndexTest {
    static final String AWKWARD_NAMES =
            """
            module input; input weak, immediate delayed; output sustain geometry output;
            Run: "." : strong
            strong abort { wait immediate >> wait immediate immediate >> sustain sustain } when delayed >>
            present weak weak abort { emit geometry } when delayed delayed >>
            present {weak | ~immediate} local weak { emit weak } else run strong[weak\\geometry output\\strong,]
            end
            module strong: state: weak / strong; state geometry; state s geometry: <1,2> 3;
            transition: weak geometry -> s weak s [geometry] -> geometry geometry / strong -> weak geometry: <0,0>;
            weak [geometry] -> weak
            end
            """;

    @Test
    void namesResolveAsInTheCompiler() {
        Stream.concat(Stream.of(AWKWARD_NAMES), IntStream.range(0, 200).mapToObj(seed -> RandomProgram.of(seed)
                        .text()))
                .forEach(IndexTest::compare);
    }

    @Test
    void everyBeginningOfAProgramCanBeCompleted() {
        Path file = Programs.NOWHERE.resolve("Main.le");
        Workspace workspace = new Workspace(Projects.NONE);
        for (String text : List.of(AWKWARD_NAMES, RandomProgram.of(3).text())) {
            for (int end = 0; end <= text.length(); end++) {
                for (String broken : List.of(text.substring(0, end), text.substring(text.length() - end))) {
                    Proposals proposals = Completion.at(workspace.snapshot(Map.of(file, broken)), file, end);
                    assertEquals(end, proposals.offset() + proposals.typed().length());
                }
            }
        }
    }

    private static void compare(String text) {
        BuiltFile built = Programs.build(text).files().values().iterator().next();
        assertEquals(List.of(), built.parsed().orElseThrow().errors());
        SourceIndex index = SourceIndex.of(built.parsed().orElseThrow());
        for (BuiltModule module : built.modules()) {
            ModuleTree tree = module.tree().orElseThrow();
            ModuleIndex indexed = index.module(module.name()).orElseThrow();
            assertEquals(module.signals(), indexed.signals(), text);
            Map<Integer, Integer> expected = new TreeMap<>();
            ParsedFile parsed = built.parsed().orElseThrow();
            LeModule model = parsed.model().getModules().get(built.modules().indexOf(module));
            Bindings bindings = Bindings.of(model);
            model.eAllContents().forEachRemaining(element -> {
                if (element instanceof NameRef || element instanceof StateRef) {
                    EObject declared = bindings.at(element).orElseThrow().element();
                    expected.put(
                            parsed.locate(element).offset(),
                            parsed.locate(declared, declared.eClass().getEStructuralFeature("name"))
                                    .offset());
                }
            });
            for (Construct node : tree.body().all()) {
                if (node instanceof Expr.Status read) {
                    assertEquals(
                            read.signal().location().offset(),
                            expected.get(read.location().offset()));
                } else if (node instanceof Emission emission) {
                    assertEquals(
                            emission.signal().location().offset(),
                            expected.get(emission.location().offset()));
                }
            }
            Map<Integer, Integer> found = new TreeMap<>();
            indexed.words().stream()
                    .filter(word -> word.role().usesSignal() || word.role().namesState())
                    .forEach(word -> found.put(
                            word.offset(),
                            word.symbol().orElseThrow().declaration().offset()));
            assertEquals(expected, found, text);
        }
    }
}
