package org.lelang.ui;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The layout for writing LE. Other bundles add their views through {@code org.eclipse.ui.perspectiveExtensions}. */
public final class LePerspective implements IPerspectiveFactory {
    public static final String ID = "org.lelang.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.2f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.68f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("right", IPageLayout.RIGHT, 0.8f, editors).addView(IPageLayout.ID_OUTLINE);

        addWizards(layout);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
    }

    /** Fills File &gt; New. A wizard whose feature is not installed is left out. */
    public static void addWizards(IPageLayout layout) {
        Stream.of(
                        "org.lelang.ui.newProject",
                        "org.lelang.ui.newModule",
                        "org.lelang.ui.diagram.newAutomaton",
                        "org.eclipse.ui.wizards.new.folder",
                        "org.eclipse.ui.wizards.new.file")
                .filter(id -> PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id) != null)
                .forEach(layout::addNewWizardShortcut);
    }
}
