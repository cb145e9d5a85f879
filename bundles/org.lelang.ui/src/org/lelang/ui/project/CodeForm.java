package org.lelang.ui.project;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.closed.StateEncoding;

/** The controls for a project's {@link CodeSettings}. */
final class CodeForm {
    private final Map<CodeStyle, Button> styles = new EnumMap<>(CodeStyle.class);
    private final Button oneHot;
    private final Button driver;
    private final Text javaPackage;

    /** Fills a parent of two columns. */
    CodeForm(Composite parent, Runnable changed) {
        for (CodeStyle style : CodeStyle.values()) {
            styles.put(style, button(parent, SWT.RADIO, CodeSettings.id(style) + ": " + describe(style)));
        }
        oneHot = button(parent, SWT.CHECK, "one-hot: a register for each state");
        driver = button(parent, SWT.CHECK, "driver: a program or a bench that reads traces");
        new Label(parent, SWT.NONE).setText("&Java package:");
        javaPackage = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(javaPackage);
        javaPackage.addModifyListener(event -> changed.run());
    }

    void show(CodeSettings settings) {
        styles.forEach((style, button) ->
                button.setSelection(style == settings.options().style()));
        oneHot.setSelection(settings.encoding() == StateEncoding.ONE_HOT);
        driver.setSelection(settings.options().driver());
        javaPackage.setText(settings.options().javaPackage().orElse(""));
    }

    CodeSettings settings() {
        CodeStyle style = styles.entrySet().stream()
                .filter(entry -> entry.getValue().getSelection())
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(CodeStyle.FAST);
        return new CodeSettings(
                oneHot.getSelection() ? StateEncoding.ONE_HOT : StateEncoding.BINARY,
                new CodeOptions(
                        style,
                        driver.getSelection(),
                        Optional.of(javaPackage.getText().strip()).filter(name -> !name.isEmpty())));
    }

    private static String describe(CodeStyle style) {
        return switch (style) {
            case FAST -> "the most reactions a second";
            case BRANCH_FREE -> "the same instructions in each instant";
            case SMALL -> "the least flash and RAM";
            case TRACEABLE -> "the source's names and lines";
        };
    }

    private static Button button(Composite parent, int kind, String text) {
        Button button = new Button(parent, kind);
        button.setText(text);
        return button;
    }
}
