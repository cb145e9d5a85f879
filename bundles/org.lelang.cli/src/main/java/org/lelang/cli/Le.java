package org.lelang.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top command, which holds what all commands share. */
@Command(
        name = "le",
        description = "Compiles, runs and checks programs in LE, a synchronous language for controllers.",
        versionProvider = Le.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:fine, warnings too",
            "1:the program is wrong: an error, a failed trace, a violated property",
            "2:a wrong call, or a file that cannot be read or written",
            "3:gave up at a limit of time, memory or size"
        },
        footer = "%nExample:%n  echo 'A ; A B ;' | le run examples/abro/ABRO.le")
final class Le implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @CommandLine.Spec
    @SuppressWarnings("NullAway.Init")
    CommandLine.Model.CommandSpec spec;

    Le(Terminal terminal) {
        this.terminal = terminal;
    }

    /** By name, in the order of the help. */
    static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("ide", IdeCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("compile", CompileCommand::new);
        commands.put("run", RunCommand::new);
        commands.put("test", TestCommand::new);
        commands.put("equations", EquationsCommand::new);
        commands.put("fmt", FormatCommand::new);
        commands.put("draw", DrawCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("ranges", RangesCommand::new);
        commands.put("cover", CoverCommand::new);
        commands.put("equiv", EquivCommand::new);
        commands.put("automaton", AutomatonCommand::new);
        commands.put("lsp", LspCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(terminal.err());
        return Exit.WRONG_CALL;
    }

    /** The version that the build put in the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Le.class.getPackage().getImplementationVersion();
            return new String[] {"le " + (version == null ? "(not packaged)" : version)};
        }
    }
}
