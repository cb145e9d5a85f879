package org.lelang.ui.simulator.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.testing.CodeUnderTest;

/**
 * The types of launch configuration and their attributes, which are a stored format. Every attribute is a string, and a
 * file or folder is named by its path in the workspace.
 */
public final class Launches {
    public static final String SIMULATION = "org.lelang.launch.simulation";
    public static final String TESTS = "org.lelang.launch.tests";

    /** The program to simulate. If empty, it is the one beside the trace. */
    public static final String PROGRAM = "org.lelang.program";
    /** A trace to replay, or empty. */
    public static final String TRACE = "org.lelang.trace";
    /** The main module, or empty for the file's own. */
    public static final String MODULE = "org.lelang.module";
    /** The seed of the random inputs; 1 if empty. */
    public static final String SEED = "org.lelang.seed";
    /** What to test: a folder, a project, a trace, or a program with its traces. */
    public static final String TESTED = "org.lelang.tested";

    /** The targets whose code the tests run on, with commas between them; if empty, they run on the program itself. */
    public static final String TARGETS = "org.lelang.targets";
    /** How that code is written: branch-free, small or traceable; the default if empty. */
    public static final String STYLE = "org.lelang.style";

    private Launches() {}

    /** The configuration of a type that launches just this resource, which is made and stored if there is none. */
    public static ILaunchConfiguration of(String typeId, IResource resource) throws CoreException {
        return of(typeId, resource, "");
    }

    /** The same with these {@link #TARGETS}. */
    public static ILaunchConfiguration of(String typeId, IResource resource, String targets) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(typeId);
        String key = typeId.equals(TESTS) ? TESTED : isTrace(resource) ? TRACE : PROGRAM;
        String path = resource.getFullPath().toPortableString();
        for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
            if (text(stored, key).equals(path)
                    && text(stored, TARGETS).equals(targets)
                    && (key.equals(TRACE) || text(stored, TRACE).isEmpty())) {
                return stored;
            }
        }
        ILaunchConfigurationWorkingCopy made = type.newInstance(
                null,
                manager.generateLaunchConfigurationName(
                        nameFor(resource.getName(), key) + (targets.isEmpty() ? "" : " in " + targets)));
        if (!targets.isEmpty()) {
            made.setAttribute(TARGETS, targets);
        }
        made.setAttribute(key, path);
        made.setMappedResources(new IResource[] {resource});
        return made.doSave();
    }

    /** What a configuration is called after the resource in one of its attributes. */
    static String nameFor(String resource, String attribute) {
        return resource + (attribute.equals(TESTED) ? " tests" : "");
    }

    static boolean isTrace(IResource resource) {
        return resource instanceof IFile && FileNames.hasExtension(Path.of(resource.getName()), Traces.EXTENSION);
    }

    static String text(ILaunchConfiguration configuration, String attribute) throws CoreException {
        return configuration.getAttribute(attribute, "").strip();
    }

    /** What an attribute names, unless it is empty. */
    static Optional<IResource> resource(ILaunchConfiguration configuration, String attribute) throws CoreException {
        String path = text(configuration, attribute);
        IResource found = ResourcesPlugin.getWorkspace().getRoot().findMember(IPath.fromPortableString(path));
        if (!path.isEmpty() && (found == null || !found.isAccessible() || found.getLocation() == null)) {
            throw new CoreException(Status.error("There is no " + path + " in the workspace."));
        }
        return path.isEmpty() ? Optional.empty() : Optional.ofNullable(found);
    }

    static long seed(ILaunchConfiguration configuration) throws CoreException {
        String seed = text(configuration, SEED);
        try {
            return seed.isEmpty() ? 1 : Long.parseLong(seed);
        } catch (NumberFormatException wrong) {
            throw new CoreException(Status.error("The seed must be a whole number, which " + seed + " is not."));
        }
    }

    static CodeUnderTest code(ILaunchConfiguration configuration) throws CoreException {
        List<Target> targets = new ArrayList<>();
        for (String id : text(configuration, TARGETS).split("[,\\s]+", -1)) {
            if (!id.isEmpty()) {
                targets.add(Target.named(id)
                        .filter(CodeUnderTest.runnable()::contains)
                        .orElseThrow(
                                () -> new CoreException(Status.error("Traces cannot be run on " + id + "; they can on "
                                        + Words.list(CodeUnderTest.runnable().stream()
                                                .map(Target::id)
                                                .toList()) + "."))));
            }
        }
        String asked = text(configuration, STYLE).replaceFirst("^--", "");
        CodeStyle style = Stream.of(CodeStyle.values())
                .filter(each -> asked.isEmpty() || each.name().replace('_', '-').equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> new CoreException(
                        Status.error("The style is branch-free, small or traceable, not " + asked + ".")));
        return new CodeUnderTest(
                targets.stream().distinct().toList(), StateEncoding.BINARY, new CodeOptions(style, true));
    }

    /** The reason with its first faults, as the dialog of a failed launch shows it. */
    static CoreException refusal(CannotRun refused) {
        return new CoreException(Status.error(refused.lines().stream().limit(6).collect(Collectors.joining("\n"))));
    }
}
