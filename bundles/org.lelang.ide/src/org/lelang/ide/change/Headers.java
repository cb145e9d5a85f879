package org.lelang.ide.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Place;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.ide.index.Zone;

/** Adds to the header of a module. */
public final class Headers {
    private static final List<String> ORDER = List.of("Input", "Output", "Run");

    private Headers() {}

    /** Declares inputs and outputs. An implicit interface is written out with them, or its signals would be lost. */
    public static List<Edit> declare(ModuleIndex module, List<String> inputs, List<String> outputs) {
        ModuleInterface kept =
                module.isImplicit() ? module.signals() : new ModuleInterface(module.name(), List.of(), List.of());
        List<Edit> edits = new ArrayList<>();
        add(module, "Input", kept.inputs(), inputs).ifPresent(edits::add);
        add(module, "Output", kept.outputs(), outputs).ifPresent(edits::add);
        return edits;
    }

    /** The "Input:" and "Output:" lines of an interface, each with this ending. */
    public static String text(ModuleInterface signals, String lineEnding) {
        return line("Input", signals.inputs(), lineEnding) + line("Output", signals.outputs(), lineEnding);
    }

    /** Says in which folder a callee is. */
    public static Edit addFolder(ModuleIndex module, String callee, String folder) {
        return newSection(module, "Run", "\"" + folder + "\": " + callee);
    }

    private static String line(String section, List<String> names, String lineEnding) {
        return names.isEmpty() ? "" : section + ": " + String.join(", ", names) + ";" + lineEnding;
    }

    private static Optional<Edit> add(ModuleIndex module, String section, List<String> kept, List<String> names) {
        String list = Stream.concat(kept.stream(), names.stream()).collect(Collectors.joining(", "));
        if (list.isEmpty()) {
            return Optional.empty();
        }
        return module.words().stream()
                .filter(word -> word.role() == Role.DECLARATION
                        && word.symbol().orElseThrow().kind().word().equalsIgnoreCase(section))
                .reduce((first, second) -> second)
                .map(last -> Edit.insert(last.end(), ", " + list))
                .or(() -> Optional.of(newSection(module, section, list)));
    }

    /** After the sections that come before it by convention, and after the comment that ends their line. */
    private static Edit newSection(ModuleIndex module, String section, String content) {
        Word anchor = module.first();
        int rank = -1;
        for (Word word : module.words()) {
            if (word.zone() != Zone.HEADER) {
                break;
            }
            if (word.isKeyword("Input", "input", "Output", "output", "Run")) {
                rank = ORDER.indexOf(Character.toUpperCase(word.text().charAt(0))
                        + word.text().substring(1));
            }
            if (rank <= ORDER.indexOf(section) && word.after() == Place.HEADER) {
                anchor = word;
            }
        }
        SourceIndex file = module.file();
        String text = section + ": " + content + ";";
        return anchor.endsLine()
                ? Edit.insert(file.lineEndOf(anchor.offset()), file.lineEnding() + text)
                : Edit.insert(anchor.end(), " " + text);
    }
}
