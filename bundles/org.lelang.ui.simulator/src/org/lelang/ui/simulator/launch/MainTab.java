package org.lelang.ui.simulator.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;

/** A tab with one line of text for each attribute. */
final class MainTab extends AbstractLaunchConfigurationTab {
    /**
     * An attribute.
     *
     * @param hint shown while it is empty
     * @param isResource whether it names something in the workspace
     */
    record Field(String attribute, String label, String hint, boolean isResource) {}

    private final List<Field> fields;
    private final Map<Field, Text> texts = new LinkedHashMap<>();

    MainTab(List<Field> fields) {
        this.fields = fields;
    }

    @Override
    public String getName() {
        return "Main";
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(3, false));
        for (Field field : fields) {
            new Label(page, SWT.NONE).setText(field.label());
            Text text = new Text(page, SWT.BORDER);
            text.setMessage(field.hint());
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .span(field.isResource() ? 1 : 2, 1)
                    .applyTo(text);
            text.addModifyListener(event -> updateLaunchConfigurationDialog());
            texts.put(field, text);
            if (field.isResource()) {
                createPushButton(page, "Browse...", null).addListener(SWT.Selection, event -> browse(field, text));
            }
        }
        setControl(page);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        // An attribute that is missing is empty.
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            for (Map.Entry<Field, Text> entry : texts.entrySet()) {
                entry.getValue()
                        .setText(Launches.text(configuration, entry.getKey().attribute()));
            }
        } catch (CoreException damaged) {
            setErrorMessage(damaged.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        texts.forEach((field, text) -> {
            if (text.getText().isBlank()) {
                configuration.removeAttribute(field.attribute());
            } else {
                configuration.setAttribute(field.attribute(), text.getText().strip());
            }
        });
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        try {
            Launches.seed(configuration);
            Launches.code(configuration);
            boolean chosen = false;
            for (Field field : fields) {
                chosen |= field.isResource()
                        && Launches.resource(configuration, field.attribute()).isPresent();
            }
            setErrorMessage(chosen ? null : "Choose what to run.");
        } catch (CoreException wrong) {
            setErrorMessage(wrong.getMessage());
        }
        return getErrorMessage() == null;
    }

    private void browse(Field field, Text text) {
        ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(
                getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
        dialog.setTitle(Action.removeMnemonics(field.label()).replace(":", ""));
        dialog.setAllowMultiple(false);
        dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IResource chosen) {
            text.setText(chosen.getFullPath().toPortableString());
        }
    }
}
