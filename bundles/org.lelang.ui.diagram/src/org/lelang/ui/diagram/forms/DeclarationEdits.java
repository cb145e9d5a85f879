package org.lelang.ui.diagram.forms;

import java.util.Optional;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Changes;
import org.lelang.ide.refactor.DeclarationRefusal;
import org.lelang.ide.refactor.Declarations;
import org.lelang.ide.refactor.Declarations.Declared;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.commands.RenameWizard;
import org.lelang.ui.diagram.canvas.DiagramViewer;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.workspace.OpenSources;

/** Declares, retypes, renames and removes in the module that a diagram shows. */
public record DeclarationEdits(DiagramViewer viewer) {
    private interface Work {
        Changes on(Declarations declarations) throws DeclarationRefusal;
    }

    public void declare(NameKind kind) {
        ask(
                new Declared(kind, "", "", "", 0, true),
                (chosen, name, type) -> apply("Declare " + name, all -> all.declare(chosen, name, type)));
    }

    public void retype(Declared old) {
        ask(old, (kind, name, type) -> apply("Retype " + name, all -> all.retype(old, kind, type)));
    }

    public void rename(Declared old) {
        RenameWizard.open(viewer.document().text(), old.offset(), this::refuse);
    }

    public void remove(Declared old) {
        apply("Remove " + old.name(), all -> all.remove(old)).ifPresent(this::refuse);
    }

    /** Those of a module, unless its file has a syntax error. */
    public static Optional<Declarations> of(SourceText source, String module) {
        Snapshot files = OpenSources.snapshot(source.file(), source.text());
        return files.index(source.file())
                .filter(file -> file.parsed().errors().isEmpty())
                .flatMap(file -> file.module(module))
                .map(found -> new Declarations(files, found));
    }

    private void ask(Declared start, DeclarationDialog.Outcome outcome) {
        new DeclarationDialog(
                        viewer.getControl().getShell(), start, viewer.theme().error(), outcome)
                .open();
    }

    private Optional<String> apply(String title, Work work) {
        LeEditor text = viewer.document().text();
        if (!text.validateEditorInputState() || !text.isEditable()) {
            return Optional.of("The file is read-only.");
        }
        Optional<Declarations> declarations =
                of(text.source(), viewer.document().module());
        if (declarations.isEmpty()) {
            return Optional.of("Mend the syntax error in the text first.");
        }
        try {
            WorkspaceChanges.apply(text.getSite().getPage(), new Fix(title, work.on(declarations.get())));
            viewer.document().catchUp();
            return Optional.empty();
        } catch (DeclarationRefusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    private void refuse(String reason) {
        viewer.host().refused(new GestureRefusal(reason));
    }
}
