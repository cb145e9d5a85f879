package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.show.Places;
import org.lelang.ui.workspace.OpenSources;

/** Goes from a state to the module that it runs. */
public final class RunTarget {
    private RunTarget() {}

    /** Returns false if the element runs nothing. Throws a {@link GestureRefusal} if the module has no source. */
    public static boolean open(IWorkbenchPage page, Path file, Chart chart, Element element) {
        if (!(element instanceof ChartState state) || state.spec().run().isEmpty()) {
            return false;
        }
        String name = state.spec().module();
        Snapshot files = OpenSources.snapshot(file, chart.text());
        Optional<FoundModule> callee = files.index(file)
                .flatMap(index -> index.module(chart.module().getName()))
                .flatMap(module -> files.callee(module, name));
        Referent target = callee.flatMap(FoundModule::source)
                .flatMap(ModuleIndex::symbol)
                .map(Referent::of)
                .orElseThrow(() -> new GestureRefusal("Module " + name
                        + (callee.isPresent() ? " is here only in its compiled form." : " cannot be found.")));
        Places.open(page, target.declaration());
        return true;
    }
}
