package org.lelang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lelang.base.DeepStack;
import org.lelang.base.DiagnosticException;
import org.lelang.base.SourceText;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import picocli.CommandLine;

/** The entry point of {@code le}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        for (String argument : arguments) {
            if (argument.endsWith(ParsedFile.EXTENSION)) {
                startParser();
                break;
            }
        }
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Loading the grammar takes as long as reading the arguments does, so the two go side by side. */
    private static void startParser() {
        Thread loading = new Thread(() -> SourceParser.parse(new SourceText(Path.of(""), "module M: halt end")));
        loading.setDaemon(true);
        loading.start();
    }

    /** Runs one command, and gives its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        return DeepStack.call(() -> {
            try {
                int status = commandLine(terminal, arguments).execute(arguments);
                // The writer hides a full disk, and a script must not take a cut result for a whole one.
                return status == Exit.FINE && terminal.out().checkError()
                        ? failed(terminal, Exit.outputLost())
                        : status;
            } catch (OutOfMemoryError exhausted) {
                return terminal.fail(Exit.GAVE_UP, "out of memory; give Java more, as in LE_JAVA_OPTS=-Xmx8g");
            } catch (StackOverflowError exhausted) {
                return terminal.fail(Exit.GAVE_UP, "out of stack: the program is nested too deeply");
            } finally {
                terminal.flush();
            }
        });
    }

    private static CommandLine commandLine(Terminal terminal, String[] arguments) {
        CommandLine line = new CommandLine(new Le(terminal));
        // Reading a command's annotations is a large part of start-up, so only the one asked for is registered.
        Map<String, Supplier<Object>> commands = Le.commands();
        Supplier<Object> asked =
                arguments.length > 0 && !arguments[0].equals("completion") ? commands.get(arguments[0]) : null;
        (asked == null ? commands.values() : List.of(asked)).forEach(command -> line.addSubcommand(command.get()));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(
                        CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.valueOf(terminal.coloursOutput())))
                .setParameterExceptionHandler((wrong, all) -> wrongCall(terminal, wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure));
    }

    private static int wrongCall(Terminal terminal, CommandLine.ParameterException wrong) {
        terminal.fail(Exit.WRONG_CALL, String.valueOf(wrong.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err().println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_CALL;
    }

    static int failed(Terminal terminal, Exception failure) {
        if (failure instanceof Exit exit) {
            return exit.reason()
                    .map(reason -> terminal.fail(exit.status(), reason))
                    .orElse(exit.status());
        }
        if (failure instanceof DiagnosticException refused) {
            return new Reporter(terminal, List.of()).report(List.of(refused.diagnostic()));
        }
        if (Boolean.getBoolean("le.debug")) {
            failure.printStackTrace(terminal.err());
        }
        return terminal.fail(
                Exit.WRONG_CALL, "internal error: " + failure + " (LE_JAVA_OPTS=-Dle.debug=true shows where)");
    }
}
