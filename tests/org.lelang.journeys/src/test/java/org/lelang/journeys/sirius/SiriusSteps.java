package org.lelang.journeys.sirius;

import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** What the Sirius journeys do again and again. A Sirius editor has its automaton's name as its title. */
record SiriusSteps(Workbench ide, User user) {
    /** The title of our messages. */
    static final String MESSAGE = "LE Automaton";

    SiriusSteps(Workbench ide) {
        this(ide, ide.user());
    }

    static Workbench workbench(Map<String, String> files) {
        // Sirius asks for a place beside Java's content in the Project Explorer, which warns that there is none.
        return new Workbench(files).tolerating("org.eclipse.jdt.java.ui.javaContent");
    }

    /** A file for each name, with an automaton of that name. */
    static Map<String, String> doors(String... names) {
        return Stream.of(names).collect(Collectors.toMap(name -> name + ".le", SiriusSteps::door));
    }

    static String door(String name) {
        return """
                ;; A door, café style.
                module %s:
                Input: Push, Pull, Alarm;
                Output: Lamp;
                automaton
                  state shut geometry: <140,80>; ;; at rest
                  state open / Lamp geometry: <400,80>;
                  state done geometry: <400,240>;
                transition
                  initial -> shut;
                  ;; opening
                  shut Push -> open;
                  open Pull -> done;
                end

                module   Beside%s: Output: X; emit X end ;; not an automaton
                """
                .formatted(name, name);
    }

    void openWith(String file, String editor) {
        user.contextMenu(user.aim(ROW.named(file).in("Project Explorer")).centre(), "Open With", editor);
    }

    void open(String automaton) {
        openWith(automaton + ".le", "Sirius");
        user.see(DOCUMENT.any().in(automaton).that("focused"));
    }

    Spot at(String key) {
        return user.aim(FIGURE.named(key)).centre();
    }

    void select(String key) {
        user.click(at(key));
        user.see(FIGURE.named(key).that("selected"));
    }

    /** Types over what the open field offers. */
    void label(String offered, String label) {
        user.see(FIELD.named(offered).that("focused"));
        user.enter(label);
        user.see(PAPER.any().that("focused"));
    }

    void relabel(String key, String offered, String label) {
        user.doubleClick(at(key));
        label(offered, label);
    }

    String text(String place) {
        return user.see(DOCUMENT.any().in(place)).text();
    }

    void expectText(String place, String text) {
        user.expect(text, () -> text(place));
    }

    void expectFile(String file, String text) {
        user.expect(text, () -> user.read(ide.file(file)));
    }

    void save(String automaton, String text) {
        expectText(automaton, text);
        user.press("ctrl+s");
        expectFile(automaton + ".le", text);
        user.seeNo(DOCUMENT.any().that("dirty"));
    }

    /** Undoes one step, which must change the text. */
    void undo(String automaton) {
        String before = text(automaton);
        user.press("ctrl+z");
        user.see(DOCUMENT.any().in(automaton).and("undone", now -> !now.text().equals(before)));
    }

    void expectMessage(String words) {
        user.see(LABEL.containing(words).in(MESSAGE));
        user.answer(MESSAGE, "OK");
    }

    /** The workbench starts with one of the files open. */
    void closeFirstEditor() {
        user.see(DOCUMENT.any());
        closeAll();
    }

    void closeAll() {
        user.menu("File", "Close All");
        user.seeNo(DOCUMENT.any());
    }
}
