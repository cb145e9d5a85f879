package org.lelang.ui.simulator.launch;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The tabs of both types of configuration. The extension's data is the type. */
public final class TabGroup extends AbstractLaunchConfigurationTabGroup implements IExecutableExtension {
    private static final List<MainTab.Field> SIMULATION = List.of(
            new MainTab.Field(
                    Launches.PROGRAM, "&Program:", "a .le, .lec or .blif file; else the one beside the trace", true),
            new MainTab.Field(Launches.TRACE, "&Trace to replay:", "none", true),
            new MainTab.Field(Launches.MODULE, "Main &module:", "the one named like the file, else its last", false),
            new MainTab.Field(Launches.SEED, "&Seed of random inputs:", "1", false));
    private static final List<MainTab.Field> TESTS = List.of(
            new MainTab.Field(Launches.TESTED, "&Test:", "a project, a folder, a program or a trace", true),
            new MainTab.Field(Launches.TARGETS, "On &generated code:", "none, or any of c, java, vhdl, verilog", false),
            new MainTab.Field(
                    Launches.STYLE, "&Style of that code:", "the default, or branch-free, small or traceable", false));

    private List<MainTab.Field> fields = SIMULATION;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        fields = Launches.TESTS.equals(data) ? TESTS : SIMULATION;
    }

    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new MainTab(fields), new CommonTab());
    }
}
