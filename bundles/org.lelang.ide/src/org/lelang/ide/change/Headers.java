package org.lelang.ide.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/** Adds to the header of a module. */
public final class Headers {

    private record Heading(EClass type, String keyword) {}

    private Headers() {}

    /** Declares inputs and outputs. An implicit interface is written out with them, or its signals would be lost. */
    public static List<Edit> declare(ModuleIndex module, List<String> inputs, List<String> outputs) {
        ModuleInterface kept =
                module.isImplicit() ? module.signals() : new ModuleInterface(module.name(), List.of(), List.of());
        List<Edit> edits = new ArrayList<>();
        add(module, LePackage.Literals.INPUT_SECTION, kept.inputs(), inputs, LeText::inputs)
                .ifPresent(edits::add);
        add(module, LePackage.Literals.OUTPUT_SECTION, kept.outputs(), outputs, LeText::outputs)
                .ifPresent(edits::add);
        return edits;
    }

    /** Declares one name, with all that follows it, in a module whose interface is written out. */
    public static Edit declare(ModuleIndex module, NameKind kind, String declaration) {
        return add(module, heading(kind).type(), List.of(), List.of(declaration), all -> section(kind, all))
                .orElseThrow();
    }

    /** The section that declares names of a kind. */
    public static String section(NameKind kind, List<String> declarations) {
        return LeText.section(heading(kind).keyword(), declarations);
    }

    /** Says in which folder a callee is. */
    public static Edit addFolder(ModuleIndex module, String callee, String folder) {
        return newSection(module, LePackage.Literals.RUN_SECTION, LeText.runFolder(folder, callee));
    }

    private static Heading heading(NameKind kind) {
        return switch (kind) {
            case INPUT -> new Heading(LePackage.Literals.INPUT_SECTION, "Input");
            case OUTPUT -> new Heading(LePackage.Literals.OUTPUT_SECTION, "Output");
            case VARIABLE -> new Heading(LePackage.Literals.VAR_SECTION, "Var");
            case CONSTANT -> new Heading(LePackage.Literals.CONST_SECTION, "Const");
            case PARAMETER -> new Heading(LePackage.Literals.PARAM_SECTION, "Param");
            default -> throw new IllegalArgumentException("no section declares " + kind.withArticle());
        };
    }

    private static Optional<Edit> add(
            ModuleIndex module,
            EClass kind,
            List<String> kept,
            List<String> names,
            Function<List<String>, String> section) {
        List<String> all = Stream.concat(kept.stream(), names.stream()).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        return module.model().getSections().stream()
                .filter(kind::isInstance)
                .flatMap(declared -> declared.eContents().stream())
                .flatMap(item -> module.words(item).stream())
                .reduce((first, second) -> second)
                .map(last -> Edit.insert(last.end(), ", " + LeText.list(all)))
                .or(() -> Optional.of(newSection(module, kind, section.apply(all))));
    }

    /** After the sections that come before it by convention, and after the comment that ends their line. */
    private static Edit newSection(ModuleIndex module, EClass kind, String text) {
        Word anchor = Stream.concat(
                        module.words().stream()
                                .filter(word ->
                                        word.isInHeader() && word.element().equals(Optional.of(module.model()))),
                        module.model().getSections().stream()
                                .filter(section -> LeGrammar.rank(section.eClass()) <= LeGrammar.rank(kind))
                                .flatMap(section -> module.words(section).stream()))
                .reduce((first, second) -> second)
                .orElse(module.first());
        SourceIndex file = module.file();
        return anchor.endsLine()
                ? Edit.insert(file.lineEndOf(anchor.offset()), file.lineEnding() + text)
                : Edit.insert(anchor.end(), " " + text);
    }
}
