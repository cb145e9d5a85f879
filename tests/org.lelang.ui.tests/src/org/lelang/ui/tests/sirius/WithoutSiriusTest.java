package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.sirius.editor.Foreign;
import org.lelang.ui.tests.Ui;
import org.lelang.ui.tests.WorkbenchCase;
import org.osgi.framework.Bundle;

/** The base class fails these tests if anything is logged. */
class WithoutSiriusTest extends WorkbenchCase {
    private static final String BUNDLE = "org.lelang.ui.diagram.sirius";

    @Test
    void theBundleStartsAndOffersNoEditor() throws Exception {
        assertFalse(Foreign.isInstalled());
        assertEquals(Bundle.ACTIVE, Platform.getBundle(BUNDLE).getState());
        IFile file = write("Door.le", Model.DOOR);
        IEditorRegistry registry = PlatformUI.getWorkbench().getEditorRegistry();
        List<String> offered = Ui.get(() -> Stream.of(registry.getEditors("Door.le", IDE.getContentType(file)))
                .map(IEditorDescriptor::getId)
                .toList());
        assertTrue(offered.contains(AutomatonEditor.ID), offered.toString());
        assertFalse(offered.contains(BUNDLE + ".editor"));
        assertInstanceOf(AutomatonEditor.class, Ui.get(() -> IDE.openEditor(Ui.page(), file)));
    }
}
