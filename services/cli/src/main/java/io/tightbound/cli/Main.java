package io.tightbound.cli;

import io.tightbound.cli.remote.CancelCommand;
import io.tightbound.cli.remote.RunCommand;
import io.tightbound.cli.remote.StatusCommand;
import io.tightbound.cli.remote.StudyCommand;
import io.tightbound.cli.remote.SubmitCommand;
import io.tightbound.core.input.InvalidInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code tightbound} command. */
@Command(
        name = "tightbound",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        sortOptions = false,
        description = "Solves planning problems, checks each plan, and bounds how far it can be from the best.")
public final class Main {

    /** A command, made only when needed: reading a command's annotations is much of a short run's time. */
    private record Entry(String name, Supplier<Object> command) {}

    // Lambdas, because a method reference would load every command's class at start.
    private static final List<Entry> COMMANDS = List.of(
            new Entry("solve", () -> new SolveCommand()),
            new Entry("run", () -> new RunCommand()),
            new Entry("up", () -> new UpCommand()),
            new Entry("submit", () -> new SubmitCommand()),
            new Entry("status", () -> new StatusCommand()),
            new Entry("cancel", () -> new CancelCommand()),
            new Entry("study", () -> new StudyCommand()),
            new Entry("generate", () -> new GenerateCommand()),
            new Entry("check", () -> new CheckCommand()),
            new Entry("convert", () -> new ConvertCommand()),
            new Entry("export", () -> new ExportCommand()),
            new Entry("bench", () -> new BenchCommand()),
            new Entry("methods", () -> new MethodsCommand()),
            new Entry("completion", () -> new CompletionCommand()));

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"tightbound " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("solve")) {
            Preload.begin();
        }
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        List<Entry> named = COMMANDS.stream()
                .filter(entry -> args.length > 0 && entry.name().equals(args[0]))
                .toList();
        CommandLine line = commandLine(named.isEmpty() ? COMMANDS : named)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> misused(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Every command. */
    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Entry> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(
                entry -> line.addSubcommand(entry.name(), entry.command().get()));
        return line;
    }

    private static int misused(ParameterException fault) {
        PrintWriter err = fault.getCommandLine().getErr();
        err.println(fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.REJECTED;
    }

    private static int failed(Exception fault, PrintWriter err) throws Exception {
        if (!(fault instanceof InvalidInputException) && !(fault instanceof UncheckedIOException)) {
            throw fault;
        }
        err.println("tightbound: " + Terminal.printable(String.valueOf(fault.getMessage())));
        return fault instanceof InvalidInputException ? ExitStatus.REJECTED : ExitStatus.FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
