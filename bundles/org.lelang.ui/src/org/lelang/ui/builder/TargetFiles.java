package org.lelang.ui.builder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.lelang.backends.Target;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Linked;
import org.lelang.ui.project.ProjectSettings;

/** The files of a project's targets in one build, each of which only one source may give. */
final class TargetFiles {
    private final ProjectSettings settings;
    private final Set<Target> targets = EnumSet.noneOf(Target.class);
    /** By path in lower case, as outputs must also be distinct where file names ignore case. */
    private final Map<String, IFile> sourceOfOutput = new HashMap<>();

    TargetFiles(IProject project, Consumer<Problem> problems) {
        settings = ProjectSettings.of(project);
        Optional<String> fault = settings.code().fault();
        fault.ifPresent(why -> problems.accept(Problem.of(project, "in the project's settings, " + why)));
        for (String id : fault.isPresent() ? List.<String>of() : settings.targets()) {
            Target.named(id)
                    .ifPresentOrElse(
                            targets::add,
                            () -> problems.accept(Problem.of(
                                    project, "the project's settings name a target that does not exist: " + id)));
        }
    }

    ProjectSettings settings() {
        return settings;
    }

    /** Takes these outputs for a source, and tells whether no other had any of them. */
    boolean claim(IFile source, Collection<IFile> outputs) {
        return outputs.stream().allMatch(output -> owner(output, source).equals(source));
    }

    /** The files for the main module of a legal source, as far as they can be had. */
    List<GeneratedFile> generate(IFile source, BuiltFile built, IFolder folder, Consumer<Problem> problems) {
        if (targets.isEmpty()) {
            return List.of();
        }
        Linked main = built.mainModule().flatMap(BuiltModule::linked).orElseThrow();
        List<GeneratedFile> all = new ArrayList<>();
        try {
            Job job = new Job(
                    main.shrunk(settings.code().encoding()),
                    Optional.of(main.module()),
                    settings.code().options());
            for (Target target : targets) {
                for (GeneratedFile file : target.generate(job)) {
                    IFile owner = owner(folder.getFile(file.name()), source);
                    if (owner.equals(source)) {
                        all.add(file);
                    } else {
                        problems.accept(Problem.at(
                                source,
                                job.site(),
                                Code.DUPLICATE,
                                "this file and " + owner.getName() + " would both write " + file.name()
                                        + "; rename one of their modules"));
                    }
                }
            }
        } catch (DiagnosticException limit) {
            Diagnostic error = limit.diagnostic();
            problems.accept(Problem.at(source, main.module().locate(0), error.code(), error.message()));
        }
        return all;
    }

    private IFile owner(IFile output, IFile claimant) {
        return sourceOfOutput.computeIfAbsent(
                output.getFullPath().toString().toLowerCase(Locale.ROOT), free -> claimant);
    }
}
