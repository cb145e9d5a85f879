package org.lelang.automata.nest;

import java.util.List;
import java.util.Optional;
import org.lelang.automata.layout.Drawing;
import org.lelang.automata.scene.Picture;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.parse.ParsedFile;

/**
 * What the editor shows for a text.
 *
 * @param drawing of the automaton with no state expanded, which gestures work on; it has no scene for another module
 * @param picture after a syntax error, that of the last text that had none
 * @param module the name of the one shown, or the empty string
 * @param modules those of the file that are automata or run one
 * @param file absent if the text has a syntax error, or nothing to show
 */
public record Illustration(
        Drawing drawing, Picture picture, String module, List<String> modules, Optional<ParsedFile> file) {
    /** The name of the module that an offset lies in, if that is another one that can be shown. */
    public Optional<String> otherModuleAt(int offset) {
        return file.stream()
                .flatMap(parsed -> parsed.model().getModules().stream()
                        .filter(each -> parsed.locate(each).offset() <= offset
                                && offset <= parsed.locate(each).end()))
                .map(LeModule::getName)
                .filter(name -> !name.equals(module) && modules.contains(name))
                .findFirst();
    }

    /** Whether the name of the module shown starts at an offset. */
    public boolean isNameAt(int offset) {
        return file.stream().anyMatch(parsed -> parsed.model().getModules().stream()
                .anyMatch(each -> each.getName().equals(module)
                        && parsed.locate(each, LePackage.Literals.LE_MODULE__NAME)
                                        .offset()
                                == offset));
    }
}
