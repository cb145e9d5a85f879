package org.lelang.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.Keyword;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.index.ImpliedTypes;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.ValueOf;

/** Proposes what the grammar lets come at a caret: the names that fit, templates of constructs, and keywords. */
public final class Completion {
    private final SourceIndex file;
    private final int start;
    private final String typed;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completion(SourceIndex file, int caret) {
        this.file = file;
        start = Names.startOf(file.text(), caret);
        typed = file.text().substring(start, caret);
    }

    /** To complete a piece of text that is not in the file yet, give the snapshot the file's text with it put in. */
    public static Proposals at(Snapshot snapshot, Path file, int caret) {
        return snapshot.index(file)
                .map(index -> new Completion(index, caret).propose(snapshot, caret))
                .orElse(new Proposals(caret, "", List.of()));
    }

    private Proposals propose(Snapshot snapshot, int caret) {
        if (file.commentAt(caret).isEmpty() && !inString(caret)) {
            Follow follow = Follow.at(file.parsed(), start);
            Optional<Word> before =
                    file.wordBefore(start).map(word -> word.lastParsed().orElse(word));
            before.map(word -> new NameProposals(snapshot, word, start, typed, proposals))
                    .ifPresent(names -> follow.roles().forEach(names::addFor));
            templates(follow, before)
                    .filter(template -> Proposal.matches(template.label(), typed))
                    .forEach(template -> proposals.add(template.propose(file, start)));
        }
        proposals.sort(
                Comparator.comparing((Proposal proposal) -> !proposal.label().equals(typed))
                        .thenComparing(proposal -> !proposal.label().startsWith(typed)));
        return new Proposals(start, typed, List.copyOf(proposals));
    }

    private boolean inString(int caret) {
        return file.text()
                                .substring(file.lineStartOf(caret), caret)
                                .chars()
                                .filter(c -> c == '"')
                                .count()
                        % 2
                == 1;
    }

    /** A keyword that no template starts with is offered bare. Of the signs, only those that have a meaning to tell. */
    private Stream<Template> templates(Follow follow, Optional<Word> before) {
        List<Template> constructs = Templates.at(follow);
        Set<String> leftOut =
                constructs.stream().map(Template::firstWord).collect(Collectors.toCollection(HashSet::new));
        before.map(Word::module)
                .filter(closed -> closed.isClosed() && closed.last().offset() != start)
                .ifPresent(closed -> leftOut.add(closed.last().text()));
        Stream<Template> bare = follow.keywords().stream()
                .filter(keyword -> !Templates.isHeldBack(keyword, follow)
                        && before.stream().allMatch(word -> fitsType(keyword, word)))
                .map(Keyword::getValue)
                .filter(word -> Keywords.describe(word).isPresent() && leftOut.add(word))
                .map(word -> Template.of(word, word));
        return Stream.concat(constructs.stream(), bare);
    }

    /** The grammar lets the keywords of expressions stand by any operand, but their types do not. */
    private static boolean fitsType(Keyword keyword, Word before) {
        return switch (keyword.getValue()) {
            case "not" -> WantedOperand.after(before).takesTest();
            case "tick" ->
                WantedOperand.after(before).takesTest()
                        && WantedOperand.after(before).takesStatus();
            case "mod", "times" ->
                before.element()
                        .map(last -> last.eContainer() instanceof ValueOf value ? value : last)
                        .filter(Expression.class::isInstance)
                        .flatMap(last -> ImpliedTypes.of(before.module(), (Expression) last))
                        .filter(ValueType::isInteger)
                        .isPresent();
            default -> true;
        };
    }
}
