package org.lelang.simulation.breakpoints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.simulation.model.Model;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;
import org.lelang.syntax.tree.Stmt;

/**
 * A test over a running program, written as in LE. It is checked by the compiler's own front end, in a module that
 * declares the names that it uses as {@link ProgramNames} finds them.
 */
public final class Condition {
    private final String text;

    private Condition(String text) {
        this.text = text;
    }

    /** Nothing, if the text is not one expression. */
    public static Optional<Condition> parse(String text) {
        int depth = 0;
        for (Token token : Tokens.code(text)) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new Condition(text))
                .filter(condition -> condition.inModule("").errors().isEmpty());
    }

    /** What is wrong with a text as a test over a model, in words for the user. */
    public static Optional<String> fault(String text, Optional<Model> model) {
        Optional<Condition> condition = parse(text);
        if (condition.isEmpty()) {
            return Optional.of("Write a test as in LE, such as: A and not B, or ?Temp > 90");
        }
        return model.flatMap(known -> condition.get().faultIn(known));
    }

    /** The text of a test, with another name for one signal, array or variable. */
    public static String renamed(String text, String from, String to) {
        StringBuilder result = new StringBuilder(text);
        names(text).filter(name -> name.text().equals(from)).forEach(name -> {
            int start = name.offset() + result.length() - text.length();
            result.replace(start, start + from.length(), to);
        });
        return result.toString();
    }

    /** One for each reading of its names under which it is sound. */
    List<ConditionReader> in(Model model) {
        Map<String, Elaboration> known = new HashMap<>();
        List<ConditionReader> readers = new ArrayList<>();
        for (Reading reading : readings(new ProgramNames(model, used()))) {
            Elaboration module = known.computeIfAbsent(reading.header(), this::elaborate);
            if (module.isSound()) {
                readers.add(new ConditionReader(((Stmt.Wait) module.tree().body()).test(), reading));
            }
        }
        return readers;
    }

    private Optional<String> faultIn(Model model) {
        ProgramNames names = new ProgramNames(model, used());
        String header = readings(names).get(0).header();
        return elaborate(header).diagnostics().stream()
                .filter(problem -> problem.isError() && in(model).isEmpty())
                .findFirst()
                .map(error -> {
                    String name = source(header)
                            .substring(
                                    error.location().offset(), error.location().end());
                    return error.code() == Code.UNKNOWN_SIGNAL && used().contains(name)
                            ? model.signals().name() + " has no signal, variable or constant " + name
                                    + Words.suggest(name, names.all(), "")
                            : error.message();
                });
    }

    private List<Reading> readings(ProgramNames names) {
        return names.readings(used());
    }

    private List<String> used() {
        return names(text).map(Token::text).distinct().toList();
    }

    /** Those of functions aside. */
    private static Stream<Token> names(String text) {
        List<Token> code = Tokens.code(text);
        return IntStream.range(0, code.size() - 1)
                .filter(i -> code.get(i).isName() && !code.get(i + 1).is("("))
                .mapToObj(code::get);
    }

    private Elaboration elaborate(String header) {
        ParsedFile parsed = inModule(header);
        return Elaboration.of(parsed, parsed.model().getModules().get(0), callee -> Optional.empty());
    }

    private ParsedFile inModule(String header) {
        return SourceParser.parse(new SourceText(Path.of("test"), source(header)));
    }

    private String source(String header) {
        return "module M: " + header + "wait (" + text + "\n) end";
    }
}
