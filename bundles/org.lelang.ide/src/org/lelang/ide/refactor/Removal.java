package org.lelang.ide.refactor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Lists;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.navigate.References;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.names.NameKind;

/** Removes a declaration that nothing in its module uses. */
final class Removal {
    private Removal() {}

    /** Callers lose their renamings of it, and traces an input. A trace that expects an output must go on failing. */
    static Changes of(Snapshot snapshot, Symbol symbol) {
        ModuleIndex module = symbol.module();
        Changes changes = new Changes().edit(module.file(), edits(symbol));
        if (symbol.kind().isInterface()) {
            for (RunSite run : References.runsOf(snapshot, FoundModule.of(module))) {
                run.renaming(symbol.name())
                        .ifPresent(pair -> changes.edit(run.callee().module().file(), Lists.removeRenaming(run, pair)));
            }
        }
        if (symbol.kind() == NameKind.INPUT) {
            TraceFiles.removeInput(snapshot, symbol, changes);
        }
        return changes;
    }

    /** Those of its own file. */
    static List<Edit> edits(Symbol symbol) {
        EObject element = symbol.declaration().element().orElseThrow();
        EObject list = element.eContainer();
        List<Word> own = symbol.module().words(element);
        Word last = own.get(own.size() - 1);
        if (list.eContents().stream().filter(element.eClass()::isInstance).count() > 1) {
            return Lists.removeItem(symbol.declaration(), last);
        }
        // A section goes whole, and a "local" or a "var" leaves its block.
        List<Word> all = symbol.module().words(list);
        return Lists.remove(all.get(0), list instanceof Section ? all.get(all.size() - 1) : last);
    }
}
