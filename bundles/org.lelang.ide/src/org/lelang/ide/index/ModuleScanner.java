package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.names.NameKind;

/**
 * Gives each word of a module its role, and the place that follows it. A reserved word or a sign sets the place
 * whatever came before, so an error misleads the scan for a few words at most.
 */
final class ModuleScanner {
    private final ModuleIndex module;
    private final Set<Integer> preemptions;
    private final Brackets brackets = new Brackets();
    private Place place = Place.FILE;
    private Zone zone = Zone.HEADER;
    private NameKind declaring = NameKind.INPUT;
    private List<Symbol> newLocals = new ArrayList<>();
    private boolean testsPresent;
    private String folder = "";
    private @Nullable RunSite run;

    ModuleScanner(ModuleIndex module, Set<Integer> preemptions) {
        this.module = module;
        this.preemptions = preemptions;
    }

    void scan() {
        for (Word word : module.words()) {
            place = switch (word.token().kind()) {
                case KEYWORD -> keyword(word);
                case NAME -> isKeywordHere(word) ? keyword(word) : name(word);
                case SIGN -> sign(word);
                case STRING -> string(word);
                default -> place;
            };
            word.after = place;
            word.zone = zone;
            word.depth = brackets.depth();
            word.block = brackets.innermostBlock();
            word.allowsElse = brackets.presents > 0;
            if (inRenamings() || place == Place.AFTER_CALLEE) {
                word.run = run;
            }
        }
    }

    private boolean isKeywordHere(Word word) {
        return switch (word.text()) {
            case "input", "output" -> place == Place.HEADER;
            case "sustain" -> startsStatement();
            case "weak", "strong" ->
                preemptions.contains(word.offset())
                        || startsStatement()
                        || place == Place.TRANSITION && !module.states.containsKey(word.text());
            case "immediate" -> word.previous().is("wait") && qualifiesTest(word);
            case "delayed" -> word.previous().is("when") && qualifiesTest(word);
            case "geometry" -> zone.isAutomaton() && word.next().is(":");
            default -> false;
        };
    }

    private boolean startsStatement() {
        return place == Place.STATEMENT || place == Place.HEADER || place == Place.BRANCH;
    }

    private boolean qualifiesTest(Word word) {
        Word next = word.next();
        return next != word && (next.token().isName() || next.is("not", "~", "{", "(", "[", "tick"))
                || brackets.local(word.text()) == null && !module.interfaceSignals.containsKey(word.text());
    }

    private Place keyword(Word word) {
        word.role = Role.KEYWORD;
        if (word.is("and", "or", "not", "immediate", "delayed")) {
            return Place.OPERAND;
        }
        if (word.is("tick")) {
            return afterOperand();
        }
        brackets.abandonGroups();
        testsPresent = word.is("present");
        return switch (word.text()) {
            case "module" -> Place.MODULE_NAME;
            case "end" -> enterBody(Place.FILE);
            case "Input", "input" -> section(NameKind.INPUT);
            case "Output", "output" -> section(NameKind.OUTPUT);
            case "Run" -> Place.FOLDER;
            case "automaton" -> enter(Zone.STATES, Place.STATE);
            case "state" -> enter(Zone.STATES, Place.STATE_NAME);
            case "transition" -> enter(Zone.TRANSITIONS, Place.TRANSITION);
            case "initial" -> enter(Zone.TRANSITIONS, Place.LABEL);
            case "final" -> zone != Zone.TRANSITIONS || word.previous().is("initial") ? place : Place.SOURCE;
            case "geometry" -> Place.GEOMETRY;
            case "weak", "strong" -> zone == Zone.TRANSITIONS ? Place.SOURCE : enterBody(Place.ABORT);
            default -> enterBody(statement(word));
        };
    }

    private Place statement(Word word) {
        return switch (word.text()) {
            case "emit", "sustain" -> Place.EMITTED;
            case "wait", "when" -> Place.OPERAND;
            case "present" -> {
                brackets.presents++;
                yield Place.OPERAND;
            }
            case "else" -> {
                brackets.presents--;
                yield Place.STATEMENT;
            }
            case "loop", "abort" -> Place.BLOCK;
            case "local" -> {
                newLocals = new ArrayList<>();
                yield Place.LOCAL_NAME;
            }
            case "run" -> Place.CALLEE;
            default -> Place.AFTER_STATEMENT;
        };
    }

    private Place name(Word word) {
        return switch (place) {
            case MODULE_NAME -> {
                module.symbol = declare(word, new Symbol(NameKind.MODULE, word));
                yield Place.MODULE_COLON;
            }
            case INTERFACE_NAME -> {
                declare(word, module.declare(word, declaring));
                yield place;
            }
            case LOCAL_NAME -> {
                Symbol local = declare(word, new Symbol(NameKind.LOCAL, word));
                newLocals.add(local);
                module.locals.add(local);
                yield place;
            }
            case STATE_NAME -> {
                module.states.putIfAbsent(word.text(), declare(word, new Symbol(NameKind.STATE, word)));
                yield Place.AFTER_STATE_NAME;
            }
            case FOLDER_MODULE -> {
                module.folders.putIfAbsent(word.text(), folder);
                yield use(word, Role.FOLDER_OF, Place.HEADER);
            }
            case CALLEE -> {
                run = new RunSite(word);
                module.runs.add(run);
                yield use(word, Role.CALLEE, Place.AFTER_CALLEE);
            }
            case FORMAL -> {
                Word actual = word.previous().previous();
                if (run != null && actual.role == Role.ACTUAL) {
                    run.pairs.add(new RunSite.Pair(actual, word));
                }
                yield use(word, Role.FORMAL, Place.ACTUAL);
            }
            case ACTUAL, BACKSLASH -> use(word, Role.ACTUAL, Place.BACKSLASH);
            case EMITTED -> use(word, Role.EMIT, Place.AFTER_STATEMENT);
            case ACTION -> use(word, Role.EMIT, place);
            case OPERAND, LABEL -> use(word, Role.TEST, afterOperand());
            case TARGET -> use(word, Role.TARGET, Place.AFTER_TARGET);
            default -> zone == Zone.TRANSITIONS ? use(word, Role.SOURCE, Place.LABEL) : place;
        };
    }

    private Place sign(Word word) {
        return switch (word.text()) {
            case ":" -> place == Place.MODULE_COLON ? Place.HEADER : place;
            case ";" -> endOfItem();
            case ">>", "||" -> {
                brackets.abandonGroups();
                brackets.presents = 0;
                yield enterBody(Place.STATEMENT);
            }
            case "&", "|", "~" -> Place.OPERAND;
            case "{", "(", "[" -> open(word);
            case "}", ")", "]" -> close(word);
            case "\\" -> inRenamings() ? Place.FORMAL : place;
            case "," -> inRenamings() ? Place.ACTUAL : place;
            case "/" -> zone.isAutomaton() ? Place.ACTION : place;
            case "->" -> zone.isAutomaton() ? Place.TARGET : place;
            default -> place;
        };
    }

    private Place string(Word word) {
        folder = word.text().substring(1, word.text().length() - 1);
        return zone == Zone.HEADER ? Place.FOLDER_MODULE : place;
    }

    private Place endOfItem() {
        brackets.abandonGroups();
        return switch (zone) {
            case HEADER -> Place.HEADER;
            case STATEMENTS -> Place.STATEMENT;
            case STATES -> Place.STATE;
            case TRANSITIONS -> Place.TRANSITION;
        };
    }

    private Place open(Word word) {
        if (place == Place.OPERAND || place == Place.LABEL) {
            brackets.openGroup(word);
            return Place.OPERAND;
        }
        if (word.is("{")) {
            brackets.abandonGroups();
            brackets.openBlock(word, place == Place.LOCAL_NAME ? newLocals : List.of());
            return enterBody(Place.STATEMENT);
        }
        return word.is("[") && place == Place.AFTER_CALLEE ? Place.ACTUAL : place;
    }

    private Place close(Word word) {
        if (word.is("]") && inRenamings() && run != null) {
            Brackets.match(run.callee().next(), word);
            return zone == Zone.STATES ? Place.AFTER_STATE_NAME : Place.AFTER_STATEMENT;
        }
        if (brackets.closeGroup(word)) {
            return afterOperand();
        }
        if (!word.is("}")) {
            return place;
        }
        brackets.closeBlock(word);
        return word.partner().filter(open -> open.previous().is("abort")).isPresent()
                ? Place.WHEN
                : Place.AFTER_STATEMENT;
    }

    private Place afterOperand() {
        if (brackets.inGroup()) {
            return Place.OPERATOR;
        }
        return testsPresent ? Place.BRANCH : Place.AFTER_TEST;
    }

    private boolean inRenamings() {
        return place == Place.ACTUAL || place == Place.BACKSLASH || place == Place.FORMAL;
    }

    private Place section(NameKind kind) {
        declaring = kind;
        module.declaresInterface = true;
        return Place.INTERFACE_NAME;
    }

    private Place enterBody(Place next) {
        return enter(zone == Zone.HEADER ? Zone.STATEMENTS : zone, next);
    }

    private Place enter(Zone entered, Place next) {
        zone = entered;
        return next;
    }

    private static Symbol declare(Word word, Symbol symbol) {
        word.role = Role.DECLARATION;
        word.symbol = symbol;
        return symbol;
    }

    private Place use(Word word, Role role, Place next) {
        word.role = role;
        word.symbol = role.usesSignal() ? brackets.local(word.text()) : null;
        return next;
    }
}
