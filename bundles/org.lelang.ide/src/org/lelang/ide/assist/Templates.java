package org.lelang.ide.assist;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.services.LeGrammarAccess;

/** The constructs on offer, in the order in which they are. A rule that has none here is offered by its keyword. */
final class Templates {
    private static final LeGrammarAccess RULES = LeGrammar.rules();

    private static final String HEAD = "module <MAIN>:\nInput: <I>;\nOutput: <O>;\n\n";

    private record Offer(Predicate<Follow> where, List<Template> templates) {}

    private static final List<Offer> OFFERS = List.of(
            rule(
                    RULES.getLeModuleRule(),
                    Template.of("module", HEAD + "loop { wait <I> >> emit <O>$ }\nend\n"),
                    new Template(
                            "module with an automaton",
                            HEAD + "automaton\n  state <off>;\n  state <on> / <O>;\n"
                                    + "transition\n  initial -> <off>;\n"
                                    + "  <off> <I> -> <on>;\n  <on> <I> -> <off>;$\nend\n",
                            List.of("module", "automaton"))),
            word("Const", Template.of("Const", "Const: <N> = <1>;")),
            word("Param", Template.of("Param", "Param: <P> : <int>;")),
            word("Input", Template.of("Input", "Input: <I>;")),
            word("Output", Template.of("Output", "Output: <O>;")),
            word("Var", Template.of("Var", "Var: <x> : <int>;")),
            word("Assume", Template.of("Assume", "Assume: <test>;")),
            word("Guarantee", Template.of("Guarantee", "Guarantee: <test>;")),
            word("Run", Template.of("Run", "Run: \"<folder>\": <Module>;")),
            word("emit", Template.of("emit", "emit <signal>")),
            word("pause", Template.of("pause", "pause")),
            word(
                    "wait",
                    Template.of("wait", "wait <test>"),
                    Template.of("wait immediate", "wait immediate <test>"),
                    Template.of("wait times", "wait <3> times <test>")),
            word(
                    "present",
                    Template.of("present", "present <test> { <nothing> }"),
                    Template.of("present else", "present <test> {\n  <nothing>\n} else {\n  <pause>\n}")),
            word("if", Template.of("if", "if <test> { <nothing> }")),
            word("loop", Template.of("loop", "loop {\n  <pause>\n}")),
            word(
                    "abort",
                    Template.of("abort", "abort {\n  <halt>\n} when <test>"),
                    Template.of("abort when delayed", "abort {\n  <halt>\n} when delayed <test>")),
            rule(
                    RULES.getAbortRule(),
                    Template.of("strong abort", "strong abort {\n  <halt>\n} when <test>"),
                    Template.of("weak abort", "weak abort {\n  <halt>\n} when <test>")),
            word("sustain", Template.of("sustain", "sustain <signal>")),
            word("local", Template.of("local", "local <S> {\n  <nothing>\n}")),
            word("var", Template.of("var", "var <x> : <int> {\n  <nothing>\n}")),
            word("every", Template.of("every", "every <test> {\n  <nothing>\n}")),
            word("repeat", Template.of("repeat", "repeat <3> {\n  <pause>\n}")),
            word("suspend", Template.of("suspend", "suspend {\n  <halt>\n} when <test>")),
            word("trap", Template.of("trap", "trap <T> {\n  exit <T>\n}")),
            word("exit", Template.of("exit", "exit <T>")),
            word("parallel", Template.of("parallel in", "parallel <i> in <0>..<3> {\n  <nothing>\n}")),
            word("run", Template.of("run", "run <Module>")),
            rule(RULES.getStatementRule(), new Template("parallel", "{\n  <nothing>\n||\n  <pause>\n}", List.of("||"))),
            word("else", Template.of("else", "else { <nothing> }")),
            word("when", Template.of("when", "when <test>"), Template.of("when delayed", "when delayed <test>")),
            word(
                    "automaton",
                    Template.of(
                            "automaton",
                            "automaton\n  state <idle>;\n  state <busy>;\ntransition\n  initial -> <idle>;\n"
                                    + "  <idle> <tick> -> <busy>;")),
            new Offer(
                    follow -> follow.starts(RULES.getStateRule()) && !startsAutomaton(follow),
                    List.of(
                            Template.of("state", "state <name>;"),
                            Template.of("state / action", "state <name> / <signal>;"),
                            Template.of("state run", "state <name> run <Module>;"),
                            Template.of("state final", "state <name> final;"))),
            rule(
                    RULES.getTransitionRule(),
                    Template.of("initial", "initial -> <target>;"),
                    new Template("transition", "<source> <test> -> <target>;", List.of("transition", "->")),
                    new Template("transition / action", "<source> <test> / <signal> -> <target>;", List.of("/", "->")),
                    Template.of("strong", "strong <source> <test> -> <target>;"),
                    Template.of("weak", "weak <source> <test> -> <target>;"),
                    Template.of("final", "final <source> <test>;")),
            word("geometry", Template.of("geometry", "geometry: <0,0>")));

    private Templates() {}

    static Template of(Builtin builtin) {
        String arguments = builtin == Builtin.PRE
                ? "<signal>"
                : LeText.list(List.of("<x>", "<y>").subList(0, builtin.arguments()));
        return Template.of(
                builtin.word(), builtin.isFunction() ? LeText.call(builtin.word(), arguments) : builtin.word());
    }

    static List<Template> at(Follow follow) {
        return OFFERS.stream()
                .filter(offer -> offer.where().test(follow))
                .flatMap(offer -> offer.templates().stream())
                .toList();
    }

    /** The grammar lets an automaton start with a state, as Galaxy's files do. Nobody is to be led to write that,
     * nor a test where a signal is bound. A division is not what the slash is explained as.
     */
    static boolean isHeldBack(Keyword keyword, Follow follow) {
        AbstractRule rule = GrammarUtil.containingRule(keyword);
        return rule == RULES.getStateRule() && startsAutomaton(follow)
                || rule == RULES.getProductRule() && !Vocabulary.isWord(keyword.getValue())
                || follow.starts(RULES.getRenamingRule());
    }

    private static boolean startsAutomaton(Follow follow) {
        return follow.starts(RULES.getAutomatonRule());
    }

    private static Offer rule(AbstractRule rule, Template... templates) {
        return new Offer(follow -> follow.starts(rule), List.of(templates));
    }

    private static Offer word(String keyword, Template... templates) {
        return new Offer(follow -> follow.has(keyword), List.of(templates));
    }
}
