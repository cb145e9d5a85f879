package org.lelang.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.dialogs.PropertyPage;
import org.lelang.backends.Target;
import org.lelang.base.FileNames;
import org.lelang.base.Words;

/** A project's properties: its library folders, the targets generated on save, and how they are written. */
public final class SettingsPage extends PropertyPage {
    private final List<String> libraries = new ArrayList<>();
    private final Map<Target, Button> targets = new EnumMap<>(Target.class);

    @SuppressWarnings("NullAway.Init")
    private ListViewer list;

    @SuppressWarnings("NullAway.Init")
    private CodeForm code;

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        ProjectSettings settings = ProjectSettings.of(project());
        libraries.addAll(settings.libraries());
        createLibraries(group(page, "Library folders, searched in this order after a file's own", true));
        Composite boxes = group(page, "Targets generated into " + LeProjects.OUTPUT_FOLDER + " on save", false);
        for (Target target : Target.values()) {
            Button box = new Button(boxes, SWT.CHECK);
            box.setText(target.id() + ": " + target.description());
            box.setSelection(settings.targets().stream().anyMatch(target.id()::equalsIgnoreCase));
            targets.put(target, box);
        }
        code = new CodeForm(group(page, "How they are written", false), this::changed);
        code.show(settings.code());
        changed();
        return page;
    }

    /** A target that only a later release knows stays in the settings. */
    @Override
    public boolean performOk() {
        ProjectSettings old = ProjectSettings.of(project());
        List<String> chosen = Stream.concat(
                        targets.entrySet().stream()
                                .filter(entry -> entry.getValue().getSelection())
                                .map(entry -> entry.getKey().id()),
                        old.targets().stream().filter(id -> Target.named(id).isEmpty()))
                .toList();
        ProjectSettings settings = new ProjectSettings(libraries, chosen, code.settings());
        try {
            if (!settings.equals(old)) {
                settings.save(project());
            }
            return true;
        } catch (CoreException failure) {
            setErrorMessage(failure.getMessage());
            return false;
        }
    }

    @Override
    protected void performDefaults() {
        libraries.clear();
        targets.values().forEach(box -> box.setSelection(false));
        code.show(CodeSettings.DEFAULT);
        changed();
        super.performDefaults();
    }

    private void createLibraries(Composite group) {
        list = new ListViewer(group, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 5)
                .hint(300, 100)
                .applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setInput(libraries);
        button(group, "Add &Folder...", this::browse);
        button(group, "Add &Path...", this::ask);
        List<Button> onSelection = List.of(
                button(group, "&Remove", () -> libraries.remove(list.getList().getSelectionIndex())),
                button(group, "&Up", () -> move(-1)),
                button(group, "Do&wn", () -> move(1)));
        onSelection.forEach(button -> button.setEnabled(false));
        list.addSelectionChangedListener(event -> onSelection.forEach(
                button -> button.setEnabled(!event.getSelection().isEmpty())));
    }

    /** A folder of the project or of the workspace is stored relative, so that the project can be shared. */
    private void browse() {
        Optional<Path> home = LeProjects.pathOf(project());
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        home.ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(chosen -> add(home.filter(
                                folder -> chosen.startsWith(FileNames.folder(folder)) && !chosen.equals(folder))
                        .map(folder -> folder.relativize(chosen).toString().replace('\\', '/'))
                        .orElse(home.equals(Optional.of(chosen)) ? "." : chosen.toString())));
    }

    private void ask() {
        InputDialog dialog = new InputDialog(
                getShell(),
                "Add a Library Folder",
                "Its path, absolute or relative to the project:",
                "",
                path -> path.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            add(dialog.getValue().strip());
        }
    }

    private void add(String library) {
        if (!libraries.contains(library)) {
            libraries.add(library);
        }
    }

    private void move(int step) {
        int from = list.getList().getSelectionIndex();
        if (from + step >= 0 && from + step < libraries.size()) {
            Collections.swap(libraries, from, from + step);
        }
    }

    private void changed() {
        list.refresh();
        Optional<String> fault = code.settings().fault();
        setErrorMessage(fault.orElse(null));
        setValid(fault.isEmpty());
        List<String> missing = libraries.stream()
                .filter(library -> new ProjectSettings(List.of(library), List.of())
                        .libraryFolders(project()).stream().noneMatch(Files::isDirectory))
                .toList();
        setMessage(missing.isEmpty() ? null : "There is no folder " + Words.list(missing), WARNING);
    }

    private Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
        button.addListener(SWT.Selection, clicked -> {
            action.run();
            changed();
        });
        return button;
    }

    private static Composite group(Composite parent, String title, boolean grows) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, grows).applyTo(group);
        return group;
    }

    private IProject project() {
        return Objects.requireNonNull(Adapters.adapt(getElement(), IProject.class));
    }
}
