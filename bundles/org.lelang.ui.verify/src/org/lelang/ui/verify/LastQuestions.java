package org.lelang.ui.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.lelang.ui.follow.Follower;
import org.lelang.ui.follow.Followers;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.osgi.framework.FrameworkUtil;

/**
 * What the Verify dialog remembers: a section of its settings for each program, named by the program's path. The
 * observer is stored as its label. They follow moves and renames, and are used on the UI thread only.
 */
public final class LastQuestions implements IStartup, Follower {
    static final String OBSERVER = "observer";
    static final String NEVER = "never";
    static final String ALWAYS = "always";
    static final String MODULAR = "modular";
    static final String ASSUMED = "assumed";
    static final String ENGINE = "engine";
    static final String SECONDS = "seconds";

    private static final Pattern LABEL = Pattern.compile("(.+?)  \\((.+)\\)");

    static IDialogSettings of(IResource program) {
        return DialogSettings.getOrCreateSection(all(), program.getFullPath().toString());
    }

    @Override
    public void earlyStartup() {
        Followers.ALL.add(this);
    }

    @Override
    public void moved(MovedResources moves) {
        forEach((program, question) -> {
            observer(question).ifPresent(file -> question.put(OBSERVER, ProgramChooser.label(moves.follow(file))));
            moves.from(program.getFullPath()).ifPresent(now -> {
                IDialogSettings copy = all().addNewSection(now.getFullPath().toString());
                Stream.of(OBSERVER, ALWAYS, ENGINE, MODULAR, SECONDS)
                        .forEach(
                                key -> Optional.ofNullable(question.get(key)).ifPresent(value -> copy.put(key, value)));
                Stream.of(NEVER, ASSUMED)
                        .forEach(key -> copy.put(key, names(question, key).toArray(String[]::new)));
                if (all() instanceof DialogSettings settings) {
                    settings.removeSection(question);
                }
            });
        });
    }

    @Override
    public void renamed(NewName name) {
        forEach((program, question) -> {
            for (String key : List.of(NEVER, ASSUMED)) {
                Stream<IFile> read = Stream.concat(Stream.of(program), observer(question).stream());
                question.put(key, name.inSignals(names(question, key), read).toArray(String[]::new));
            }
        });
    }

    static List<String> names(IDialogSettings question, String key) {
        return Stream.ofNullable(question.getArray(key)).flatMap(Stream::of).toList();
    }

    static Optional<IFile> observer(IDialogSettings question) {
        Matcher label = LABEL.matcher(String.valueOf(question.get(OBSERVER)));
        return label.matches() ? file(label.group(2) + "/" + label.group(1)) : Optional.empty();
    }

    private static void forEach(BiConsumer<IFile, IDialogSettings> update) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            for (IDialogSettings question : all().getSections()) {
                file(question.getName()).ifPresent(program -> update.accept(program, question));
            }
        });
    }

    private static Optional<IFile> file(String path) {
        return Optional.of(IPath.forPosix(path))
                .filter(full -> full.segmentCount() > 1)
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
    }

    private static IDialogSettings all() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LastQuestions.class))
                .getDialogSettings();
    }
}
