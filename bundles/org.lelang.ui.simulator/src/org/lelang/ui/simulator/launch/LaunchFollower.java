package org.lelang.ui.simulator.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.lelang.base.FileNames;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.follow.Follower;
import org.lelang.ui.follow.MovedResources;
import org.lelang.ui.follow.NewName;
import org.lelang.ui.project.LeProjects;

/** Keeps the launch configurations when what they launch is moved or renamed. */
public final class LaunchFollower implements Follower {
    @Override
    public void moved(MovedResources moves) throws CoreException {
        for (ILaunchConfiguration stored : all()) {
            ILaunchConfigurationWorkingCopy copy = stored.getWorkingCopy();
            for (String key : List.of(Launches.PROGRAM, Launches.TRACE, Launches.TESTED)) {
                IPath old = IPath.fromPortableString(Launches.text(stored, key));
                Optional<IResource> now = moves.from(old);
                if (now.isPresent()) {
                    copy.setAttribute(key, now.get().getFullPath().toPortableString());
                    String name = Launches.nameFor(now.get().getName(), key);
                    // A name that the user chose stays.
                    if (stored.getName()
                                    .matches(Pattern.quote(Launches.nameFor(old.lastSegment(), key)) + "( \\(\\d+\\))?")
                            && !old.lastSegment().equals(now.get().getName())) {
                        copy.rename(manager().generateLaunchConfigurationName(name));
                    }
                }
            }
            if (copy.isDirty()) {
                copy.setMappedResources(Stream.ofNullable(stored.getMappedResources())
                        .flatMap(Stream::of)
                        .map(resource -> moves.from(resource.getFullPath()).orElse(resource))
                        .toArray(IResource[]::new));
                copy.doSave();
            }
        }
    }

    @Override
    public void renamed(NewName name) throws CoreException {
        for (ILaunchConfiguration stored : all()) {
            if (name.kind() == NameKind.MODULE
                    && Launches.text(stored, Launches.MODULE).equals(name.from())
                    && runs(stored, name)) {
                ILaunchConfigurationWorkingCopy copy = stored.getWorkingCopy();
                copy.setAttribute(Launches.MODULE, name.to());
                copy.doSave();
            }
        }
    }

    /** It goes by names, since the files may have moved already. */
    private static boolean runs(ILaunchConfiguration stored, NewName name) throws CoreException {
        String program = Launches.text(stored, Launches.PROGRAM);
        IPath path = IPath.fromPortableString(program.isEmpty() ? Launches.text(stored, Launches.TRACE) : program);
        if (path.segmentCount() < 2) {
            return false;
        }
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
        return program.isEmpty()
                ? LeProjects.pathOf(file).stream().anyMatch(trace -> name.files().stream()
                        .anyMatch(source -> FileNames.folder(source).equals(FileNames.folder(trace))
                                && file.getName().startsWith(FileNames.stem(source) + ".")))
                : name.isIn(file);
    }

    private static List<ILaunchConfiguration> all() throws CoreException {
        List<ILaunchConfiguration> all = new ArrayList<>();
        for (String type : List.of(Launches.SIMULATION, Launches.TESTS)) {
            all.addAll(List.of(manager().getLaunchConfigurations(manager().getLaunchConfigurationType(type))));
        }
        return all;
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }
}
