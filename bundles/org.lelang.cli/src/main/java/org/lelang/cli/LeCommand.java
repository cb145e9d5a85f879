package org.lelang.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code le}. */
abstract class LeCommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init")
    Le parent;

    final Terminal terminal() {
        return parent.terminal();
    }
}
