package org.lelang.ui.simulator.views;

import java.util.Locale;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.export.VcdWriter;
import org.lelang.simulation.run.Skip;
import org.lelang.ui.simulator.breakpoints.BreakpointDialogs;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;

/** Handles the commands that act on the session. The extension's data names the command. */
public final class SessionHandler extends AbstractHandler implements IExecutableExtension {
    private enum Command {
        START,
        BACK,
        STEP,
        STEP_MANY,
        TO_CHANGE,
        PLAY,
        RANDOM,
        PAUSE,
        RESET,
        STOP,
        SAVE_TRACE,
        SAVE_VCD,
        BREAK_ON_STATE,
        BREAK_ON_SIGNALS
    }

    private final Simulator simulator = Simulator.get();
    private final Runnable listener = this::update;
    private Command command = Command.STEP;
    private String lastCount = "1000";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = Command.valueOf(String.valueOf(data));
        simulator.addListener(listener);
        update();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        if (command == Command.BREAK_ON_SIGNALS) {
            BreakpointDialogs.onSignals(
                    shell, simulator.session().map(session -> session.run().model()));
        } else {
            simulator.session().ifPresent(session -> execute(session, shell));
        }
        return null;
    }

    @Override
    public void dispose() {
        simulator.removeListener(listener);
    }

    private void execute(Session session, Shell shell) {
        switch (command) {
            case START -> session.goTo(0);
            case BACK -> session.goTo(session.run().position() - 1);
            case STEP -> session.step();
            case STEP_MANY -> stepMany(session, shell);
            case TO_CHANGE -> session.skip(Skip::toChange);
            case PLAY -> session.play(false);
            case RANDOM -> session.play(true);
            case PAUSE -> session.pause();
            case RESET -> session.reset();
            case SAVE_TRACE -> RunSaver.ask(shell, session, Traces.EXTENSION);
            case SAVE_VCD -> RunSaver.ask(shell, session, VcdWriter.EXTENSION);
            case BREAK_ON_STATE ->
                BreakpointDialogs.onState(shell, session.run().model());
            default -> simulator.stop();
        }
    }

    private void stepMany(Session session, Shell shell) {
        session.pause();
        int most = session.run().capacity() - session.run().position();
        InputDialog dialog = new InputDialog(
                shell,
                "Step Many Instants",
                "How many instants, each with the inputs that are chosen for the next?",
                lastCount,
                text -> count(text) >= 1 && count(text) <= most
                        ? null
                        : String.format(Locale.ROOT, "Write a whole number from 1 to %,d.", most));
        if (dialog.open() == Window.OK) {
            lastCount = dialog.getValue();
            session.skip(run -> Skip.over(run, count(lastCount)));
        }
    }

    /** 0 for what is no number. Thousands may be grouped. */
    private static int count(String text) {
        String digits = text.strip().replaceAll("[, ](?=\\d{3}\\b)", "");
        return digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
    }

    private void update() {
        boolean enabled = command == Command.BREAK_ON_SIGNALS
                || simulator.session().filter(this::applies).isPresent();
        if (enabled != isEnabled()) {
            setBaseEnabled(enabled);
            // Tool bars look at their handlers again only when something is evaluated.
            Simulator.later(any -> PlatformUI.getWorkbench()
                    .getService(IEvaluationService.class)
                    .requestEvaluation(Simulator.ID));
        }
    }

    private boolean applies(Session session) {
        return switch (command) {
            case START, BACK -> session.run().position() > 0;
            case STEP, STEP_MANY, TO_CHANGE, PLAY, RANDOM -> !session.run().isStuck();
            case PAUSE -> session.isPlaying();
            case RESET, SAVE_TRACE, SAVE_VCD -> session.run().length() > 0;
            default -> true;
        };
    }
}
