package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import hhda.cli.Cli;
import hhda.store.disk.DiskFiles;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A workspace for aggregator AGGR, driven through the command line as a user would. Its MDD has distributors DIST (short
 * code 12) and OTHR (13), a further agent NEWA, Suppliers SUPA and SUPB, collectors COLA and COLB, and for each
 * distributor the classes 100 (general import), 200 (specific import), 300 (general export) and 400 (specific export).
 */
public final class Bench {
    public static final String ROLES =
            "Market Participant ID,Market Participant Role Code,Effective From Date (MPR),Effective To Date (MPR),Distributor Short Code\n";
    public static final String CLASSES =
            "Market Participant ID,Line Loss Factor Class ID,Effective From Settlement Date (LLFC),"
                    + "Line Loss Factor Class Description,MS Specific LLF Class Indicator,Effective To Settlement Date (LLFC)\n";

    public final TestClock clock = new TestClock();
    public final Path folder;
    private final Path scratch;
    private String user = "ana";
    private int files;

    public record Result(int status, String out, String err) {}

    /** With no workspace yet. */
    public Bench(Path scratch) {
        this.scratch = scratch;
        this.folder = scratch.resolve("workspace");
    }

    /** Most tests start so, and copying the workspace is much quicker than making it. */
    public static Bench withMdd(Path scratch) {
        Bench bench = new Bench(scratch);
        try (Stream<Path> paths = Files.walk(Template.FOLDER)) {
            for (Path path : paths.toList()) {
                Path copy = scratch.resolve(Template.FOLDER.relativize(path).toString());
                if (Files.isDirectory(path)) {
                    Files.createDirectories(copy);
                } else {
                    Files.write(copy, Files.readAllBytes(path));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bench.clock.set(Template.MADE_BY.toString());
        return bench;
    }

    /** Made once in each JVM, when it is first wanted. */
    private static final class Template {
        static final Path FOLDER = temporaryFolder();
        static final Instant MADE_BY = makeWithMdd(FOLDER).clock.instant();

        private static Path temporaryFolder() {
            try {
                Path folder = Files.createTempDirectory("hhda-bench");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                    try {
                        DiskFiles.deleteTree(folder);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
                return folder;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static Bench makeWithMdd(Path scratch) {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
        String roles = Stream.of(
                        "AGGR,A,",
                        "DIST,R,12",
                        "OTHR,R,13",
                        "DIST,P,",
                        "OTHR,P,",
                        "NEWA,P,",
                        "SUPA,X,",
                        "SUPB,X,",
                        "COLA,C,",
                        "COLB,C,",
                        "CAPG,G,",
                        "CAPG,U,")
                .map(row -> row.substring(0, 7) + "01/04/1996,," + row.substring(7) + "\n")
                .collect(Collectors.joining());
        String classes = Stream.of("DIST", "OTHR")
                .flatMap(id -> Stream.of("100A", "200B", "300C", "400D")
                        .map(each -> id + "," + each.substring(0, 3) + ",01/04/1996,A class," + each.charAt(3) + ",\n"))
                .collect(Collectors.joining());
        bench.ok(
                "receive",
                bench.file("roles.csv", ROLES + roles).toString(),
                bench.file("classes.csv", CLASSES + classes).toString());
        return bench;
    }

    public UserAndClock host() {
        return new UserAndClock(clock, user);
    }

    public Bench as(String account) {
        user = account;
        return this;
    }

    public Workspace open() {
        return Workspace.open(folder, host(), false);
    }

    public Result run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(host(), new PrintWriter(out), new PrintWriter(err), workspace -> {
                    throw new AssertionError("the window was opened");
                })
                .run(Stream.concat(Stream.of("-w", folder.toString()), Stream.of(args))
                        .toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    /** Runs a command that must end with status 0. */
    public Result ok(String... args) {
        Result result = run(args);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** A listing's rows, each as the values of some keys with spaces between. */
    public List<String> rows(String command, String... keys) {
        return json(command.split(" ")).stream()
                .map(row ->
                        Stream.of(keys).map(key -> String.valueOf(row.get(key))).collect(Collectors.joining(" ")))
                .toList();
    }

    public List<Map<String, Object>> json(String... args) {
        try {
            return new ObjectMapper()
                    .readerForListOf(Map.class)
                    .readValue(ok(Stream.concat(Stream.of(args), Stream.of("--format", "json"))
                                    .toArray(String[]::new))
                            .out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path file(String name, String text) {
        try {
            return Files.writeString(scratch.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes flows in together, as flow1.txt, flow2.txt and so on. */
    public Result receive(Flow... flows) {
        return run(Stream.concat(
                        Stream.of("receive"),
                        Stream.of(flows)
                                .map(flow -> file("flow" + ++files + ".txt", flow.text())
                                        .toString()))
                .toArray(String[]::new));
    }

    /** The text of each file in the outbox whose name starts so, in name order. */
    public List<String> sent(String prefix) {
        try {
            List<String> texts = new ArrayList<>();
            for (Path file : DiskFiles.list(folder.resolve("outbox"))) {
                if (file.getFileName().toString().startsWith(prefix)) {
                    texts.add(Files.readString(file));
                }
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A flow's records between its header and trailer. */
    public static List<String> body(String flow) {
        List<String> lines = flow.lines().toList();
        return lines.subList(1, lines.size() - 1);
    }
}
