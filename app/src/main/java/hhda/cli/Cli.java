package hhda.cli;

import hhda.market.BmUnit;
import hhda.market.Dates;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.store.disk.TypedPath;
import hhda.workspace.host.ErrorMessages;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.UserFolder;
import hhda.workspace.host.WorkspaceFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code hhda} command: it parses, runs a subcommand, and turns any failure into a message and a status. */
@Command(
        name = "hhda",
        versionProvider = Cli.Version.class,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "[COMMAND]",
        description = "HHDA Workbench. With no command, opens the window.")
public final class Cli implements Callable<Integer> {
    static final int DONE = 0;
    static final int NEEDS_ANALYST = 1;
    static final int REFUSED = 2;
    static final int UNAVAILABLE = 3;

    final UserAndClock host;
    final PrintWriter out;
    final PrintWriter err;
    private final Window window;
    private Set<String> commandNames = Set.of();
    private CommandLog log;

    @Option(
            names = {"-w", "--workspace"},
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The workspace's folder, or a backup to read.")
    private @Nullable Path workspace;

    /** Opens the window and returns when it closes. */
    @FunctionalInterface
    public interface Window {
        void open(@Nullable Path workspace);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "HHDA Workbench "
                        + Objects.toString(Cli.class.getPackage().getImplementationVersion(), "(development build)")
            };
        }
    }

    public Cli(UserAndClock host, PrintWriter out, PrintWriter err, Window window) {
        this.host = host;
        this.out = out;
        this.err = err;
        this.window = window;
        this.log = new CommandLog(host, List.of(), this::existingWorkspace);
    }

    public int run(String... args) {
        log = new CommandLog(host, List.of(args), this::existingWorkspace);
        int status = runSafely(args);
        log.end(status);
        return status;
    }

    private int runSafely(String[] args) {
        try {
            // Setting the parser up would be a third of the window's start.
            return args.length == 0 ? call() : parseAndRun(args);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return fail(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int parseAndRun(String[] args) {
        CommandLine line = new CommandLine(this);
        Subcommands.neededFor(List.of(args)).forEach(command -> line.addSubcommand(new CommandLine(command)));
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setAllowSubcommandsAsOptionParameters(true)
                .registerConverter(Path.class, TypedPath::parse)
                .registerConverter(LocalDate.class, converting(Dates::parse))
                .registerConverter(Mpan.class, converting(Mpan::parse))
                .registerConverter(GspGroup.class, GspGroup::new)
                .registerConverter(ParticipantId.class, ParticipantId::new)
                .registerConverter(BmUnit.class, BmUnit::new)
                .registerConverter(Participant.class, converting(Participant::parse))
                .setParameterExceptionHandler((e, given) -> {
                    // A path's refusal quotes the path, and needs none of the parser's words.
                    Throwable cause = e.getCause() instanceof Refusal refusal ? refusal : e;
                    say(String.valueOf(cause.getMessage()));
                    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
                    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return REFUSED;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
        commandNames = line.getSubcommands().keySet();
        return line.execute(args);
    }

    private static <T> CommandLine.ITypeConverter<T> converting(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (Refusal e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    private int fail(Throwable failure) {
        say(ErrorMessages.explain(
                failure, existingWorkspace().map(WorkspaceFolder::logs).orElseGet(UserFolder::locate)));
        return failure instanceof Refusal ? REFUSED : UNAVAILABLE;
    }

    private Optional<WorkspaceFolder> existingWorkspace() {
        return Optional.ofNullable(workspace).map(WorkspaceFolder::new).filter(WorkspaceFolder::isWorkspace);
    }

    /** Tells the user something, on standard error so that a listing stays clean, and logs it. */
    void say(String message) {
        err.println(message);
        err.flush();
        log.write(message);
    }

    CommandLog log() {
        return log;
    }

    Path folder() {
        if (workspace == null) {
            throw new Refusal("Name the workspace's folder with -w DIR.");
        }
        return workspace;
    }

    @Override
    public Integer call() {
        // A script's "-w $DIR process" with DIR unset must fail, not wait on a window.
        if (workspace != null
                && commandNames.contains(workspace.toString())
                && !new WorkspaceFolder(workspace).isWorkspace()) {
            throw new Refusal("There is no workspace called " + workspace
                    + ". For the command, name the folder too: hhda -w DIR " + workspace);
        }
        window.open(workspace);
        return DONE;
    }
}
