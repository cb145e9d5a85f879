package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.Comments;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.References;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/** The signals, variables, constants and parameters of one module, as a list that can be edited. */
public final class Declarations {
    /** What a header can declare, in the order in which it is listed. */
    public static final List<NameKind> KINDS =
            List.of(NameKind.INPUT, NameKind.OUTPUT, NameKind.VARIABLE, NameKind.CONSTANT, NameKind.PARAMETER);

    /**
     * One declaration.
     *
     * @param type all that follows the name, but for a colon or an equals sign right after it
     * @param offset that of the name
     * @param isInHeader false for what a statement declares, which cannot change its kind
     */
    public record Declared(NameKind kind, String name, String type, String comment, int offset, boolean isInHeader) {
        public String text() {
            return name
                    + (kind == NameKind.CONSTANT ? " = " : type.isEmpty() || type.startsWith("[") ? "" : " : ")
                    + type;
        }
    }

    private final Snapshot snapshot;
    private final ModuleIndex module;

    /** Takes a module that has no syntax error. */
    public Declarations(Snapshot snapshot, ModuleIndex module) {
        this.snapshot = snapshot;
        this.module = module;
    }

    /** By kind, and then in the order of the text. */
    public List<Declared> all() {
        return Stream.concat(KINDS.stream(), Stream.of(NameKind.LOCAL))
                .flatMap(kind -> module.declared().stream().filter(symbol -> symbol.kind() == kind))
                .map(symbol -> new Declared(
                        symbol.kind(),
                        symbol.name(),
                        type(symbol),
                        module.isImplicit() ? "" : Comments.on(symbol.declaration()),
                        symbol.declaration().offset(),
                        module.isImplicit() || element(symbol).eContainer() instanceof Section))
                .toList();
    }

    /** What the type of a kind looks like. */
    public static String examples(NameKind kind) {
        return switch (kind) {
            case CONSTANT -> "A constant has a value, such as 500, 2.5 or Floors - 1.";
            case VARIABLE, PARAMETER -> "A type reads bool, int, real or 0..9, and may have a first value: 0..9 := 3.";
            default ->
                "A pure signal has no type. Others read bool, int, real, 0..9 := 3 or int combine +;"
                        + " an array [8] or [8] : bool.";
        };
    }

    public Changes declare(NameKind kind, String name, String type) throws DeclarationRefusal {
        Optional<String> fault = Names.fault(name).or(() -> module.declared().stream()
                .filter(other -> other.kind().isOperand() && other.name().equals(name))
                .findFirst()
                .map(other -> "There is " + other.kind().withArticle() + " " + name + " already."));
        if (fault.isPresent()) {
            throw new DeclarationRefusal(fault.get());
        }
        String text = spell(kind, name, type);
        Rounds rounds = new Rounds();
        rounds.add(List.of(Headers.declare(rounds.now, kind, text)));
        return rounds.checked(
                name,
                rounds.now.declared().stream()
                        .filter(symbol -> symbol.kind() == kind && symbol.name().equals(name))
                        .findFirst());
    }

    /** Gives a declaration another type, and moves it to another section if its kind changes. */
    public Changes retype(Declared old, NameKind kind, String type) throws DeclarationRefusal {
        Symbol written = symbol(old);
        String text = spell(kind, old.name(), type);
        if (kind == old.kind() && type.strip().equals(old.type())) {
            return new Changes();
        }
        Rounds rounds = new Rounds();
        int place = module.declared().stream()
                .filter(other -> isLike(other, old.kind(), old.name()))
                .toList()
                .indexOf(written);
        if (kind == old.kind()) {
            List<Word> words = rounds.now.words(
                    element(rounds.find(kind, old.name(), place).orElseThrow()));
            int from = words.get(0).offset();
            int to = words.get(words.size() - 1).end();
            if (rounds.now.file().comments().stream()
                    .anyMatch(comment -> from < comment.offset() && comment.offset() < to)) {
                throw new DeclarationRefusal("There is a comment inside this declaration; change it in the text.");
            }
            // A type needs the comma that pure signals can do without.
            boolean comma = words.get(words.size() - 1).next().role() == Role.DECLARATION;
            rounds.add(List.of(Edit.least(rounds.now.file().text(), from, to, text + (comma ? "," : ""))));
            return rounds.checked(old.name(), rounds.find(kind, old.name(), place));
        }
        rounds.add(Removal.edits(rounds.find(old.kind(), old.name(), place).orElseThrow()));
        rounds.add(List.of(Headers.declare(rounds.now, kind, text)));
        return rounds.checked(old.name(), rounds.find(kind, old.name(), 0));
    }

    public Changes remove(Declared declared) throws DeclarationRefusal {
        Symbol symbol = symbol(declared);
        Optional<Location> use = References.inOwnModule(snapshot, symbol).stream()
                .map(reference -> reference.word().location())
                .filter(place -> module.isImplicit() || place.offset() != declared.offset())
                .findFirst();
        if (use.isPresent()) {
            throw new DeclarationRefusal(
                    declared.name() + " is still used, at line " + use.get().line() + ".");
        }
        return Removal.of(snapshot, symbol);
    }

    private Symbol symbol(Declared declared) throws DeclarationRefusal {
        return module.declared().stream()
                .filter(symbol -> isLike(symbol, declared.kind(), declared.name())
                        && symbol.declaration().offset() == declared.offset())
                .findFirst()
                .orElseThrow(() -> new DeclarationRefusal("The text has changed; try again."));
    }

    private String type(Symbol symbol) {
        StringBuilder text = new StringBuilder();
        for (Word word : module.isImplicit() ? List.<Word>of() : module.words(element(symbol))) {
            text.append(word.previous().end() < word.offset() ? " " : "")
                    .append(word == symbol.declaration() ? "" : word.text());
        }
        return text.toString().strip().replaceFirst("^(:|==?) ?", "");
    }

    /** The text of a declaration, if that is all that the type makes of it. */
    private static String spell(NameKind kind, String name, String typed) throws DeclarationRefusal {
        String type = typed.strip().replaceAll("\\s+", " ");
        String text = new Declared(kind, name, type, "", 0, true).text();
        String section = Headers.section(kind == NameKind.LOCAL ? NameKind.OUTPUT : kind, List.of(text));
        ParsedFile trial = SourceParser.parse(new SourceText(Path.of("M.le"), "module M: " + section + " nothing end"));
        if (type.contains(";")
                || !trial.errors().isEmpty()
                || trial.model()
                                .getModules()
                                .get(0)
                                .getSections()
                                .get(0)
                                .eContents()
                                .size()
                        != 1) {
            throw new DeclarationRefusal(examples(kind));
        }
        return text;
    }

    private static boolean isLike(Symbol symbol, NameKind kind, String name) {
        return symbol.kind() == kind && symbol.name().equals(name);
    }

    private static EObject element(Symbol symbol) {
        return symbol.declaration().element().orElseThrow();
    }

    /** Edits that each start from the text of the last. The first writes out an implicit interface. */
    private final class Rounds {
        private List<Edit> edits = List.of();
        private ModuleIndex now = module;

        Rounds() throws DeclarationRefusal {
            if (module.isImplicit()) {
                add(Headers.declare(module, List.of(), List.of()));
            }
        }

        void add(List<Edit> round) throws DeclarationRefusal {
            String before = now.file().text();
            edits = Edit.compose(edits, before, round);
            SourceIndex file = SourceIndex.of(
                    SourceParser.parse(new SourceText(module.file().path(), Edit.apply(before, round))));
            if (!file.parsed().errors().isEmpty()) {
                throw new DeclarationRefusal("LE would read this as something else; make the change in the text.");
            }
            now = file.modules().get(module.file().modules().indexOf(module));
        }

        Optional<Symbol> find(NameKind kind, String name, int place) {
            return now.declared().stream()
                    .filter(symbol -> isLike(symbol, kind, name))
                    .skip(place)
                    .findFirst();
        }

        /** An error in the declaration itself is refused. One that it causes elsewhere is the user's to mend. */
        Changes checked(String name, Optional<Symbol> written) throws DeclarationRefusal {
            Location place = now.file()
                    .parsed()
                    .locate(element(written.orElseThrow(
                            () -> new DeclarationRefusal(name + " is declared twice; mend that first."))));
            Optional<Diagnostic> error =
                    Elaboration.of(now.file().parsed(), now.model(), callee -> Optional.empty()).diagnostics().stream()
                            .filter(found -> found.isError()
                                    && place.offset() <= found.location().offset()
                                    && found.location().offset() < place.end())
                            .findFirst();
            if (error.isPresent()) {
                throw new DeclarationRefusal(error.get().message());
            }
            return new Changes().edit(module.file(), edits);
        }
    }
}
