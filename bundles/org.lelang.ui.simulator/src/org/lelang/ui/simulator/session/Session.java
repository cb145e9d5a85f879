package org.lelang.ui.simulator.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.run.NextInputs;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.run.Skip;
import org.lelang.simulation.view.ControlView;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.simulator.breakpoints.WorkspaceBreakpoints;

/** One simulation in the workbench. Each change that it makes reaches the views and the editors. */
public final class Session {
    private final Simulator simulator;
    private final Reloader reloader;
    private final Metronome metronome = new Metronome(this::playSome, this::changed);
    private final Runnable stopWatchingBreakpoints;
    private final List<Runnable> endListeners = new ArrayList<>();
    private Simulation run;
    private ControlView snapshot;
    private Optional<Scope> pinned = Optional.empty();
    private Optional<Stop> stop = Optional.empty();
    private Optional<Notice> edit = Optional.empty();

    /** What verification said of the run, for as long as neither its inputs nor its signals have changed. */
    private Optional<Notice> finding;

    /** Whether the user has given inputs of their own. */
    private boolean own;

    private boolean random;
    /** The length of the recorded run that is being played again, or -1. */
    private int replayEnd = -1;

    /** What the metronome plays, if not the run at the chosen rate. */
    private Optional<Skip> skip = Optional.empty();

    private boolean replaying;
    private boolean ended;

    Session(Simulator simulator, Simulation run, Reloader reloader, Optional<Notice> finding) {
        this.simulator = simulator;
        this.finding = finding;
        this.run = run;
        this.reloader = reloader;
        snapshot = new ControlView(run.model(), run.current(), pinned);
        run.setBreakpoints(WorkspaceBreakpoints.enabled());
        stopWatchingBreakpoints = WorkspaceBreakpoints.watch(
                () -> Simulator.later(any -> this.run.setBreakpoints(WorkspaceBreakpoints.enabled())));
        reloader.start(this);
    }

    public String title() {
        return source().title();
    }

    /** The run, to be read. After an edit of the program it is another. */
    public Simulation run() {
        return run;
    }

    public Simulated source() {
        return reloader.source();
    }

    public ControlView snapshot() {
        return snapshot;
    }

    public Optional<Scope> pinned() {
        return pinned;
    }

    public boolean isPlaying() {
        return metronome.isRunning();
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(finding.stream().toList());
        notices.addAll(Notice.about(run));
        edit.ifPresent(notices::add);
        stop.ifPresent(met -> notices.add(new Notice(met.reason(), false, 0)));
        return notices;
    }

    public void step() {
        move(() -> stop = run.step());
    }

    public void goTo(int instant) {
        move(() -> run.goTo(instant));
    }

    public void reset() {
        move(run::reset);
    }

    /** Plays until a pause or a breakpoint, or to the end of the recorded instants if it starts among them. */
    public void play(boolean randomInputs) {
        skip = Optional.empty();
        random = randomInputs;
        replayEnd = !random && run.position() < run.length() ? run.length() : -1;
        stop = Optional.empty();
        metronome.start(simulator.rate());
        changed();
    }

    /** Plays a skip at full speed. It can be paused, and ends at a breakpoint. */
    public void skip(Function<Simulation, Skip> kind) {
        skip = Optional.of(kind.apply(run));
        stop = Optional.empty();
        metronome.start(Integer.MAX_VALUE);
        changed();
    }

    public void pause() {
        metronome.stop();
        changed();
    }

    /** Changes the inputs of the next instant. */
    public void choose(Consumer<NextInputs> change) {
        change.accept(run.next());
        changed();
    }

    /** Makes the editors show this instance and stay there, or if they do already, lets them follow control again. */
    public void togglePin(Scope scope) {
        pinned = pinned.equals(Optional.of(scope)) ? Optional.empty() : Optional.of(scope);
        stop = Optional.empty();
        changed();
        pinned.ifPresent(reveal()::instance);
    }

    /** The listener is told when the session is stopped, or replaced by another. */
    public void whenEnded(Runnable listener) {
        endListeners.add(listener);
    }

    void showSource() {
        reveal().main();
        follow();
    }

    void retime() {
        if (isPlaying() && skip.isEmpty()) {
            metronome.start(simulator.rate());
        }
    }

    /** Gives a copy of the run to replay on an edited program, and holds playing back until that is done. */
    Simulation beginReplay() {
        replaying = true;
        return run.copy();
    }

    /** Takes the replayed run, unless this one has got other instants since the copy. */
    boolean endReplay(Simulation copy, Simulation replayed) {
        if (ended || !run.isUnchangedSince(copy)) {
            return false;
        }
        Map<Path, String> texts = replayed.model().sources();
        boolean edited = texts.isEmpty() || !texts.equals(run.model().sources());
        boolean same = replayed.findings().change().isEmpty();
        if (!same
                || !replayed.model()
                        .signals()
                        .signals()
                        .equals(run.model().signals().signals())) {
            finding = Optional.empty();
        }
        take(replayed);
        tell(Optional.of(new Notice("The edit changes no output of this run.", false, 0))
                .filter(any -> edited && same && run.length() > 0));
        return true;
    }

    /** Takes the run of a trace that has changed, unless that would lose inputs that the user gave. */
    boolean restart(Simulation fresh) {
        if (ended || own) {
            return false;
        }
        take(fresh);
        tell(Optional.empty());
        return true;
    }

    /** The files are again those of the program that is running. */
    void dropFault() {
        tell(edit.filter(notice -> !notice.isFault()));
    }

    private void take(Simulation next) {
        Replay.handOver(run, next);
        next.setBreakpoints(WorkspaceBreakpoints.enabled());
        pinned = pinned.flatMap(old -> next.model().scopes().stream()
                .filter(scope -> scope.path().equals(old.path()))
                .findFirst());
        run = next;
        stop = Optional.empty();
        skip.ifPresent(ofTheOldRun -> metronome.stop());
    }

    /** Says what came of the last edit. */
    void tell(Optional<Notice> notice) {
        replaying = false;
        edit = notice;
        changed();
    }

    void end() {
        ended = true;
        metronome.stop();
        reloader.stop();
        stopWatchingBreakpoints.run();
        endListeners.forEach(Runnable::run);
    }

    private void move(Runnable movement) {
        metronome.stop();
        stop = Optional.empty();
        edit = edit.filter(Notice::isFault);
        movement.run();
        changed();
        follow();
    }

    private boolean playSome(int instants) {
        if (replaying) {
            return true;
        }
        edit = edit.filter(Notice::isFault);
        boolean isOver;
        if (skip.isPresent()) {
            stop = skip.get().play(instants);
            isOver = skip.get().isOver();
        } else {
            boolean recorded = replayEnd == run.length() && run.position() < replayEnd;
            stop = run.play(recorded ? Math.min(instants, replayEnd - run.position()) : instants, random);
            isOver = recorded && run.position() == replayEnd;
        }
        if (stop.isEmpty() && !isOver) {
            return true;
        }
        Simulator.later(any -> follow());
        return false;
    }

    private void changed() {
        own |= !run.isAsRecorded();
        finding = finding.filter(any -> !own);
        if (!ended) {
            snapshot = new ControlView(
                    run.model(),
                    run.current(),
                    stop.flatMap(Stop::place).map(InstanceSite::scope).or(() -> pinned));
            simulator.changed();
        }
    }

    private void follow() {
        run.current().filter(any -> !ended).ifPresent(reaction -> reveal().instant(
                        reaction, stop, simulator.isFollowing() && pinned.isEmpty()));
    }

    private SourceReveal reveal() {
        return new SourceReveal(run.model(), snapshot);
    }
}
