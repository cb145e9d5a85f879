package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Keywords;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.format.Shape;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Word;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;
import org.lelang.tests.support.Programs;

/**
 * Walks the grammar. A sample must use each of its keywords and each of its assignments, and then every service must
 * know every word of that sample. So a new construct fails here until the sample and all the services have it.
 */
class GrammarTest {
    private static final String SAMPLE =
            """
            module Leaf; input A B; output C, D;
            Param: P : 0..0x9 := 1, Q : bool;
            present {A | ~B} & [tick] { emit C } else if Q and (P > 0) sustain D
            end

            module Auto:
            Input: I : real, J;
            Output: V : 0..9, W;
            Var: n : int, m : int;
            automaton
              state: s run Leaf[J\\A, J\\B, W\\C, W\\D] / V(1) geometry: <0,0> 1.5;
              state t final;
            transition:
              initial final not J;
              initial J or 1 + 1 * 2 mod 3 * 4 - 5 < 6 and true / n := 1, m := n -> s geometry: <1,1> <2,2>;
              strong s 2 times J -> s;
              weak final s J geometry: <3,3>;
              s ?I >= 0.5 -> t;
            end

            module Main:
            Const: N = 2, M == N;
            Input: A, R[N] : int := 1 combine +, Ok : bool combine &;
            Output: B : bool combine and, C : bool combine or, D : bool combine |,
              E : int combine min, F : int combine max;
            Assume: A <> Ok or A != Ok or A = Ok or A == Ok;
            Guarantee: ?E <= ?F;
            Run: ".": Leaf;
            local K, L : 0..9, G : real {
              nothing >> pause >> wait immediate A >> emit G(-1.0) >> run Auto[G\\I, A\\J, L\\V, K\\W]
            ||
              loop { weak abort { halt } when delayed A >> strong abort { pause } when pre(A) }
            ||
              var x : int := M, y : int {
                every immediate A { repeat 2 { x := min(x, y) mod 2 / 2 / abs(?R[0]) mod 3 >> y := y / 2 >> pause } }
              }
            ||
              trap T { suspend { exit T } when delayed A }
            ||
              parallel i in 0..N { emit B(true) >> emit C(false) >> emit D(A) >> emit E(pre(?E)) >> emit F(i) }
            }
            end
            """;

    @TempDir
    Path folder;

    private Fixture fixture;

    @BeforeEach
    void writeTheSample() {
        fixture = new Fixture(folder).write("Main.le", SAMPLE);
    }

    @Test
    void theSampleUsesAllOfTheGrammar() {
        assertEquals(List.of(), fixture.index().parsed().errors());
        Set<EObject> used = new HashSet<>();
        for (INode node :
                NodeModelUtils.getNode(fixture.index().parsed().model()).getAsTreeIterable()) {
            used.add(node.getGrammarElement());
        }
        assertEquals(
                List.of(),
                GrammarUtil.allParserRules(LeGrammar.rules().getGrammar()).stream()
                        .flatMap(rule -> EcoreUtil2.eAllContentsAsList(rule).stream())
                        .filter(part ->
                                (part instanceof Keyword || part instanceof RuleCall && GrammarUtil.isAssigned(part))
                                        && !LeGrammar.isName(part))
                        .filter(part -> !used.contains(part))
                        .map(part -> GrammarUtil.containingRule(part).getName() + " "
                                + (part instanceof Keyword keyword
                                        ? keyword.getValue()
                                        : ((RuleCall) part).getRule().getName()))
                        .toList());
    }

    @Test
    void theElaboratorMakesEveryKindOfNodeOfIt() {
        BuiltFile built = Programs.build(SAMPLE).files().values().iterator().next();
        assertEquals(
                List.of(),
                built.diagnostics().stream().filter(Diagnostic::isError).toList());
        Set<Class<?>> missing = new HashSet<>(List.of(Stmt.class.getPermittedSubclasses()));
        missing.addAll(List.of(Expr.class.getPermittedSubclasses()));
        built.modules()
                .forEach(module -> module.tree().orElseThrow().all().forEach(node -> missing.remove(node.getClass())));
        assertEquals(Set.of(), missing);
    }

    @Test
    void everyWordHasAColourAndARole() {
        Map<Integer, Colouring.Colour> colours = Colouring.of(fixture.snapshot(), fixture.index()).stream()
                .collect(Collectors.toMap(span -> span.token().offset(), Colouring.Span::colour));
        for (Word word : fixture.index().words()) {
            if (word.keyword().isPresent() && Vocabulary.isWord(word.text())) {
                assertEquals(Colouring.Colour.KEYWORD, colours.get(word.offset()), word.text());
            } else if (word.token().isName()) {
                assertTrue(word.role().isName() && colours.containsKey(word.offset()), word.text());
            }
        }
    }

    @Test
    void theFormatterKnowsEveryKeywordAndSign() {
        assertEquals(
                List.of(),
                LeGrammar.keywords().stream()
                        .filter(keyword -> Shape.of(keyword).isEmpty())
                        .map(Keyword::getValue)
                        .toList());
        String tidy = Formatter.format(fixture.index().source());
        assertEquals(FormatterTest.meaning(SAMPLE), FormatterTest.meaning(tidy));
        assertEquals(tidy, Formatter.format(new SourceText(fixture.file(), tidy)));
    }

    @Test
    void completionOffersAndExplainsEveryKeywordAndNameWhereItStands() {
        Snapshot snapshot = fixture.snapshot();
        List<String> missing = new ArrayList<>();
        for (Word word : fixture.index().words()) {
            String clean = word.keyword().map(LeGrammar::cleanSpelling).orElse(word.text());
            boolean isUse = word.role().isName() && word.role() != Role.DECLARATION;
            if (word.role() == Role.KEYWORD && word.is(clean) || isUse) {
                boolean offered = Completion.at(snapshot, fixture.file(), word.end()).all().stream()
                        .anyMatch(proposal -> proposal.snippet().text().matches("(?s)" + clean + "\\b.*"));
                if (!offered
                        || !isUse
                                && Keywords.describe(word.keyword().orElseThrow())
                                        .isEmpty()) {
                    missing.add(clean + " at line " + word.location().line());
                }
            }
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void everyUnreservedKeywordIsANameEverywhere() {
        for (String word : Vocabulary.UNRESERVED) {
            String text =
                    """
                    module $: Input: $; Output: O; wait $ >> wait immediate $ >> present $ abort { emit O } when $
                      >> every $ { abort { halt } when delayed $ and $ } end
                    module A: Const: $ = 1; Input: I : $..$ + $, J[$] : 0..$; wait immediate $ times ?I = $ mod $ end
                    module B: Input: I; Var: $ : int; present I $ := $ >> trap $ { $ := -$ >> exit $ } end
                    module C: Input: I; Output: $; state $ / $; transition initial -> $; $ I / $ -> $ $ [I] -> $ end
                    module Main: Input: $; Output: O; run $[$\\$]
                      || local $ { parallel $ in 0..1 { repeat $ { pause } } } end
                    """
                            .replace("$", word);
            assertEquals(List.of(), Programs.errors(Programs.build(text)), word);
        }
    }
}
