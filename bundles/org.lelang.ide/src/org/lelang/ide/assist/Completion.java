package org.lelang.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.index.Zone;
import org.lelang.ide.workspace.Snapshot;

/** Proposes what may be written at a caret, from the place that the words before it have led to. */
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
            file.wordBefore(start)
                    .ifPresentOrElse(
                            before -> after(before, new NameProposals(snapshot, before, start, typed, proposals)),
                            () -> add(Template.MODULES));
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

    private void after(Word before, NameProposals names) {
        switch (before.after()) {
            case FILE -> add(Template.MODULES);
            case HEADER -> {
                add(Template.HEADER);
                add(Template.STATEMENTS);
                add(List.of(Template.AUTOMATON));
            }
            case STATEMENT -> add(Template.STATEMENTS);
            case ABORT -> add(Template.ABORTS);
            case EMITTED -> names.emittable();
            case OPERAND -> operand(before, names);
            case OPERATOR -> words("and", "or");
            case BRANCH -> {
                add(Template.STATEMENTS);
                words("and", "or");
            }
            case AFTER_TEST -> {
                afterStatement(before);
                words("and", "or");
            }
            case AFTER_STATEMENT, AFTER_CALLEE -> afterStatement(before);
            case WHEN ->
                add(List.of(Template.of("when", "when <test>"), Template.of("when delayed", "when delayed <test>")));
            case CALLEE, FOLDER_MODULE -> names.modules();
            case ACTUAL -> names.actuals();
            case FORMAL -> names.formals();
            default -> inAutomaton(before, names);
        }
    }

    private void inAutomaton(Word before, NameProposals names) {
        switch (before.after()) {
            case STATE -> add(Template.STATES);
            case AFTER_STATE_NAME -> {
                if (before.role() == Role.DECLARATION) {
                    words("final");
                }
                if (!before.is("]")) {
                    words("run");
                }
                words("/");
            }
            case ACTION -> {
                names.emittable();
                if (before.role() == Role.EMIT && before.zone() == Zone.TRANSITIONS) {
                    words("->");
                }
            }
            case TRANSITION, AFTER_TARGET -> {
                names.states(false);
                add(Template.TRANSITIONS);
                end(before);
            }
            case SOURCE -> {
                names.states(false);
                if (!before.is("final")) {
                    words("final");
                }
            }
            case LABEL -> {
                operand(before, names);
                words("/", "->");
            }
            case TARGET -> names.states(true);
            default -> {
                // A new name, a number or a sign comes here.
            }
        }
    }

    private void operand(Word before, NameProposals names) {
        names.visible();
        words("not", "tick");
        if (before.is("wait")) {
            words("immediate");
        } else if (before.is("when")) {
            words("delayed");
        } else if (before.is("initial")) {
            words("final");
        }
    }

    private void afterStatement(Word before) {
        if (before.zone().isAutomaton()) {
            words(before.zone() == Zone.STATES ? new String[] {"/"} : new String[] {"->", "/"});
            return;
        }
        words(">>", "||");
        if (before.allowsElse()) {
            add(List.of(Template.of("else", "else { <nothing> }")));
        }
        end(before);
    }

    private void end(Word before) {
        Word last = before.module().last();
        if (before.depth() == 0 && (!last.is("end") || last.offset() == start)) {
            words("end");
        }
    }

    private void words(String... keywords) {
        add(Stream.of(keywords).map(Template::word).toList());
    }

    private void add(List<Template> templates) {
        templates.stream()
                .filter(template -> Proposal.matches(template.label(), typed))
                .forEach(template -> proposals.add(template.propose(file, start)));
    }
}
