package org.lelang.ide.navigate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.circuit.link.Summary;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Linked;
import org.lelang.ide.assist.Keywords;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.print.LeText;

/** Explains the word under the pointer. For a module that takes a build. */
public final class Hovers {
    private static final int MOST_FACTS = 20;

    private Hovers() {}

    public static Optional<Explanation> at(Snapshot snapshot, Path file, int offset, Progress progress) {
        return at(snapshot, file, offset, module -> moduleFacts(snapshot, FileNames.normal(file), module, progress))
                .map(found -> RangeFacts.addTo(found, snapshot, progress));
    }

    /** The same without what a module's outputs depend on, for a thread that must not wait for the compiler. */
    public static Optional<Explanation> withoutBuild(Snapshot snapshot, Path file, int offset) {
        return at(snapshot, file, offset, module -> List.of(origin(module)));
    }

    private static Optional<Explanation> at(
            Snapshot snapshot, Path file, int offset, Function<FoundModule, List<String>> moduleFacts) {
        return snapshot.wordAt(file, offset).flatMap(word -> {
            boolean isBuiltin = word.role() == Role.FUNCTION
                    ? Builtin.function(word.text()).isPresent()
                    : word.role().usesSignal()
                            && word.symbol().isEmpty()
                            && Builtin.constant(word.text()).isPresent();
            if (isBuiltin || word.role() == Role.KEYWORD || word.token().kind() == Token.Kind.SIGN) {
                return word.keyword()
                        .map(Keywords::describe)
                        .orElseGet(() -> Keywords.describe(word.text()))
                        .map(meaning -> new Explanation(word, word.text(), "", List.of(meaning)));
            }
            return Referent.of(snapshot, word).map(target -> explain(snapshot, word, target, moduleFacts));
        });
    }

    private static Explanation explain(
            Snapshot snapshot, Word word, Referent target, Function<FoundModule, List<String>> moduleFacts) {
        String comment = target.symbol()
                .map(Symbol::declaration)
                .filter(declaration -> declaration.role() == Role.DECLARATION)
                .map(Comments::on)
                .orElse("");
        FoundModule module = target.module();
        if (target.kind() == NameKind.MODULE) {
            String title = LeText.lines(LeText.head(module.signals()), "\n");
            return new Explanation(word, title.strip(), comment, moduleFacts.apply(module));
        }
        List<String> facts = target.symbol()
                .map(symbol -> Stream.concat(DataFacts.of(symbol).stream(), useFacts(snapshot, symbol).stream()))
                .orElseGet(() -> Stream.concat(
                        DataFacts.of(module.signals(), target.name()).stream(), Stream.of(origin(module))))
                .toList();
        return new Explanation(
                word, target.kind().word() + " " + target.name() + " of " + module.name(), comment, facts);
    }

    private static List<String> useFacts(Snapshot snapshot, Symbol symbol) {
        List<Reference> references = References.inOwnModule(snapshot, symbol);
        String tested = uses(symbol.type().isPresent() ? "Read" : "Tested", references, Reference.Kind.TEST);
        return switch (symbol.kind()) {
            case INPUT -> List.of("Given by the environment, or by the caller.", tested);
            case OUTPUT, LOCAL -> List.of(uses("Emitted", references, Reference.Kind.EMIT), tested);
            case VARIABLE ->
                List.of(
                        uses("Assigned", references, Reference.Kind.ASSIGN),
                        uses("Read", references, Reference.Kind.READ));
            case CONSTANT, PARAMETER, INDEX -> List.of(uses("Used", references, Reference.Kind.READ));
            case TRAP -> List.of(uses("Left", references, Reference.Kind.USE));
            case STATE, MODULE -> stateFacts(symbol);
        };
    }

    private static String uses(String verb, List<Reference> references, Reference.Kind kind) {
        List<String> places = references.stream()
                .filter(reference -> reference.kind() == kind)
                .map(Reference::word)
                .sorted(Comparator.comparing(word -> word.run().isPresent()))
                .map(word -> word.run()
                                .filter(run -> kind != Reference.Kind.READ)
                                .map(run -> "by " + run.callee().text() + " ")
                                .orElse("")
                        + "at line " + word.location().line())
                .distinct()
                .toList();
        return places.isEmpty() ? verb + " nowhere in this module." : verb + " " + Words.list(places) + ".";
    }

    private static List<String> stateFacts(Symbol state) {
        return List.of(transitions("Entered", state, Role.TARGET), transitions("Left", state, Role.SOURCE));
    }

    private static String transitions(String verb, Symbol state, Role end) {
        List<String> lines = state.uses().stream()
                .filter(word -> word.role() == end)
                .map(word -> String.valueOf(word.location().line()))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? verb + " by no transition."
                : verb + (lines.size() == 1 ? " at line " : " at lines ") + Words.list(lines) + ".";
    }

    private static List<String> moduleFacts(Snapshot snapshot, Path asking, FoundModule module, Progress progress) {
        Optional<Summary> summary = summary(snapshot.build(asking, progress), module)
                .or(() -> summary(snapshot.build(module.file(), progress), module));
        List<String> facts = new ArrayList<>();
        List<String> outputs = module.signals().outputs();
        if (summary.isEmpty()) {
            facts.add("What its outputs depend on is shown once it, and all that it runs, has no error.");
        } else {
            for (String output : outputs.subList(0, Math.min(outputs.size(), MOST_FACTS))) {
                List<String> inputs = summary.get().inputsOf(output);
                facts.add(output + " depends on " + (inputs.isEmpty() ? "no input" : Words.list(inputs))
                        + " within an instant.");
            }
            if (outputs.size() > MOST_FACTS) {
                facts.add("It has " + Words.count(outputs.size() - MOST_FACTS, "more output") + ".");
            }
        }
        if (!module.file().equals(asking)) {
            facts.add(origin(module));
        }
        return facts;
    }

    private static Optional<Summary> summary(Build build, FoundModule module) {
        return build.file(module.file())
                .flatMap(file -> file.module(module.name()))
                .flatMap(BuiltModule::linked)
                .map(Linked::summary);
    }

    private static String origin(FoundModule module) {
        return "From " + FileNames.name(module.file()) + (module.source().isPresent() ? "." : ", with no source.");
    }
}
