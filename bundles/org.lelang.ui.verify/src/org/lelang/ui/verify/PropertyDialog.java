package org.lelang.ui.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.simulation.model.CannotRun;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Observation;
import org.lelang.verify.safety.Engine;

/** Asks what to verify. It remembers the last question of each file, so that asking it again is one click. */
@SuppressWarnings("NullAway.Init")
final class PropertyDialog extends TitleAreaDialog {
    private static final int DEFAULT_SECONDS = (int) PropertyQuestion.DEFAULT_TIME.toSeconds();

    private static final String NONE = "None";

    private final IFile program;
    private final List<ProgramChooser.Candidate> candidates;
    private final IDialogSettings remembered;
    private final List<Engine> engines =
            Stream.of(Engine.values()).filter(each -> each.missing().isEmpty()).toList();
    private Combo observer;
    private CheckboxTableViewer never;
    private CheckboxTableViewer assumed;
    private Text always;
    private Button modular;
    private Combo engine;
    private Spinner seconds;
    private @Nullable Job reading;
    private Optional<Question> question = Optional.empty();

    PropertyDialog(Shell parent, IFile program, List<ProgramChooser.Candidate> candidates) {
        super(parent);
        this.program = program;
        this.candidates = candidates;
        remembered = LastQuestions.of(program);
        setHelpAvailable(false);
    }

    Optional<Question> question() {
        return question;
    }

    @Override
    public void create() {
        super.create();
        getShell().setText("Verify");
        setTitle("Verify " + program.getName());
        setMessage("Proves that these signals are never present and that the test holds, or finds a trace.");
        getButton(IDialogConstants.OK_ID).setText("&Verify");
        readSignals();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(10, 10)
                .applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        label(form, "&Observer, which runs beside the program and reads its signals:", 2);
        int last = candidates.stream()
                .map(ProgramChooser.Candidate::file)
                .toList()
                .indexOf(LastQuestions.observer(remembered).orElse(null));
        observer = combo(
                form, Stream.concat(Stream.of(NONE), candidates.stream().map(ProgramChooser.Candidate::label)), 2);
        observer.select(last + 1);
        observer.addListener(SWT.Selection, event -> readSignals());
        label(form, "Must &never be present:", 1);
        label(form, "&Assumed always present:", 1);
        never = signalList(form);
        assumed = signalList(form);
        label(form, "Must a&lways hold, over signals, variables and states:", 2);
        always = new Text(form, SWT.BORDER);
        always.setMessage("not (Doors.open and Moving)");
        always.setText(Objects.requireNonNullElse(remembered.get(LastQuestions.ALWAYS), ""));
        always.addListener(SWT.Modify, event -> updateButton());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(always);
        label(form, "&Engine:", 1);
        label(form, "&Time limit, in seconds:", 1);
        engine = combo(form, engines.stream().map(each -> each.name().toLowerCase(Locale.ROOT)), 1);
        engine.select(Math.max(0, engine.indexOf(String.valueOf(remembered.get(LastQuestions.ENGINE)))));
        seconds = new Spinner(form, SWT.BORDER);
        seconds.setValues(
                remembered.get(LastQuestions.SECONDS) == null
                        ? DEFAULT_SECONDS
                        : remembered.getInt(LastQuestions.SECONDS),
                1,
                999_999,
                0,
                10,
                100);
        modular = new Button(form, SWT.CHECK);
        modular.setText("Prove &module by module, with their contracts");
        modular.setSelection(remembered.getBoolean(LastQuestions.MODULAR));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(modular);
        return area;
    }

    @Override
    protected void okPressed() {
        remembered.put(
                LastQuestions.OBSERVER,
                chosenObserver().map(ProgramChooser::label).orElse(NONE));
        remembered.put(LastQuestions.NEVER, checked(never).toArray(String[]::new));
        remembered.put(LastQuestions.ASSUMED, checked(assumed).toArray(String[]::new));
        remembered.put(LastQuestions.ALWAYS, always.getText());
        remembered.put(LastQuestions.MODULAR, modular.getSelection());
        remembered.put(LastQuestions.ENGINE, engine.getText());
        remembered.put(LastQuestions.SECONDS, seconds.getSelection());
        question = Optional.of(new PropertyQuestion(
                new Asked(program),
                chosenObserver().map(Asked::new),
                checked(never),
                always.getText().isBlank()
                        ? List.of()
                        : List.of(always.getText().strip()),
                checked(assumed),
                engines.get(engine.getSelectionIndex()),
                modular.getSelection(),
                Duration.ofSeconds(seconds.getSelection())));
        super.okPressed();
    }

    @Override
    public boolean close() {
        Optional.ofNullable(reading).ifPresent(Job::cancel);
        return super.close();
    }

    /** Compiling may take long, so the lists are filled by a job. */
    private void readSignals() {
        Optional.ofNullable(reading).ifPresent(Job::cancel);
        show(List.of(), null);
        Optional<IFile> watcher = chosenObserver();
        reading = Job.createSystem("Reading signals", (ICoreRunnable) monitor -> {
            try {
                List<String> signals = signals(watcher, new MonitorProgress(monitor));
                later(monitor, () -> show(signals, null));
            } catch (CannotRun | BadQuestion | CancellationException refused) {
                later(monitor, () -> show(List.of(), refused.getMessage()));
            }
        });
        reading.schedule();
    }

    /** The observer's outputs first, then the program's, then its inputs. */
    private List<String> signals(Optional<IFile> watcher, Progress progress) throws CannotRun {
        Basis basis = new Basis();
        Circuit circuit = Subject.load(new Asked(program), basis, progress).circuit();
        List<String> signals = new ArrayList<>();
        if (watcher.isPresent()) {
            Circuit watching =
                    Subject.load(new Asked(watcher.get()), basis, progress).circuit();
            Observation.check(watching.signals(), List.of(circuit.signals()));
            signals.addAll(watching.signals().outputs());
        }
        signals.addAll(circuit.signals().outputs());
        signals.addAll(circuit.signals().inputs());
        return signals;
    }

    private void later(IProgressMonitor monitor, Runnable update) {
        Job job = Job.getJobManager().currentJob();
        if (!monitor.isCanceled()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (job == reading && !observer.isDisposed()) {
                    update.run();
                }
            });
        }
    }

    private void show(List<String> signals, @Nullable String error) {
        setErrorMessage(error);
        never.setInput(signals);
        assumed.setInput(signals);
        never.setCheckedElements(
                LastQuestions.names(remembered, LastQuestions.NEVER).toArray());
        assumed.setCheckedElements(
                LastQuestions.names(remembered, LastQuestions.ASSUMED).toArray());
        updateButton();
    }

    private void updateButton() {
        getButton(IDialogConstants.OK_ID)
                .setEnabled(!checked(never).isEmpty()
                        || !always.getText().isBlank() && never.getTable().getItemCount() > 0);
    }

    private Optional<IFile> chosenObserver() {
        return observer.getSelectionIndex() < 1
                ? Optional.empty()
                : Optional.of(candidates.get(observer.getSelectionIndex() - 1).file());
    }

    private static Combo combo(Composite form, Stream<String> items, int span) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));

        GridDataFactory.fillDefaults().span(span, 1).grab(true, false).applyTo(combo);
        return combo;
    }

    private CheckboxTableViewer signalList(Composite form) {
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.addCheckStateListener(event -> updateButton());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, convertHeightInCharsToPixels(11))
                .applyTo(list.getControl());
        return list;
    }

    private static void label(Composite form, String text, int span) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(label);
    }

    private static List<String> checked(CheckboxTableViewer list) {
        return Arrays.stream(list.getCheckedElements()).map(String.class::cast).toList();
    }
}
