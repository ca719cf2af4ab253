package org.finback.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.finback.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It loads nothing of the solver, the reader or the log until a subcommand needs it. */
@Command(
        name = "finback",
        description = "Simulates sound in narrow devices, with the losses at their walls.",
        subcommands = {
            SolveCommand.class,
            WatchCommand.class,
            StudyCommand.class,
            CheckCommand.class,
            NewCommand.class,
            SchemaCommand.class,
            CacheCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:bad input", "1:anything else"})
public final class Main {
    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Log what is being done.")
    private boolean verbose;

    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        // Picocli would otherwise spend a good part of the start-up looking for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        var warmUp = new WarmUp(arguments);
        int status = run(
                ConsoleWriter.open(System.out, "stdout", System.getProperties()),
                ConsoleWriter.open(System.err, "stderr", System.getProperties()),
                arguments);
        warmUp.await();
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        var main = new Main();
        int status = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, all) -> misuse(error))
                .setExecutionStrategy(parsed -> main.execute(parsed, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    private int execute(ParseResult parsed, PrintWriter err) {
        Messages.open(err, verbose);
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException e) {
            return failure(Objects.requireNonNullElse(e.getCause(), e), err);
        } catch (OutOfMemoryError e) {
            return failure(e, err);
        }
    }

    private static int misuse(ParameterException error) {
        CommandLine command = error.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getSubcommands().isEmpty() || error instanceof UnmatchedArgumentException) {
            err.println("error: " + error.getMessage());
            UnmatchedArgumentException.printSuggestions(error, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        } else {
            command.usage(err);
        }
        return ExitCode.USAGE;
    }

    private int failure(Throwable error, PrintWriter err) {
        Messages.error(Messages.describe(error));
        if (error instanceof InputException) {
            return ExitCode.USAGE;
        }
        if (verbose) {
            error.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Main.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"finback " + resource("version.txt").strip()};
        }
    }
}
