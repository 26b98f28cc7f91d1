package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String MPAN = Flow.mpan(12, 1);
    private static final Set<String> NUMBERS = Set.of("id", "sequence", "number", "entry", "run");

    @TempDir
    static Path shared;

    /** No test changes it. */
    private static Bench bench;

    @BeforeAll
    static void fill() {
        bench = Bench.withMdd(shared);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, MPAN, "SUPA").appoint(2, Flow.mpan(12, 2), "NONE"),
                Flow.of("D0036001", "C|COLA").day(MPAN, "AI", "SUPB", "20260615", 48, "A|1"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");
        bench.ok("set", "flag-c", "actual", "--reason", "=1+1");
    }

    private static Bench.Result bare(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(
                        bench.host(),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        workspace -> out.write("window " + workspace))
                .run(args);
        return new Bench.Result(status, out.toString(), err.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "files, id name flow source sequence area",
        "sources, source enabled",
        "instructions, source number type mpan significantDate state codes",
        "relationships, mpan type registration from to value",
        "runs, run date code",
        "exceptions 1, mpan check collector supplier other",
        "audit, entry time user action detail reason"
    })
    void eachListingHasItsKeysWithTheirTypes(String command, String keys) {
        assertThat(bench.json(command.split(" "))).isNotEmpty().allSatisfy(row -> {
            assertThat(row).containsKeys(keys.split(" "));
            for (String key : keys.split(" ")) {
                Class<?> type = NUMBERS.contains(key)
                        ? Number.class
                        : key.equals("enabled") ? Boolean.class : key.equals("codes") ? List.class : String.class;
                assertThat(row.get(key)).as(key).matches(value -> value == null || type.isInstance(value));
            }
        });
        for (String format : List.of("csv", "table")) {
            assertThat(bench.ok((command + " --format " + format).split(" "))
                            .out()
                            .lines()
                            .findFirst()
                            .orElseThrow()
                            .strip()
                            .split("[, ]+"))
                    .contains(keys.split(" "));
        }
    }

    @Test
    void valuesAreWrittenAsScriptsExpect() {
        assertThat(bench.rows("files", "id", "name", "flow", "source", "sequence", "area"))
                .endsWith("3 flow1.txt D0209 P:DIST 1 valid", "4 flow2.txt D0036 C:COLA null valid");
        assertThat(bench.rows("instructions", "source", "type", "significantDate", "state", "codes"))
                .endsWith("P:DIST HH01 2026-01-01 failed [H02]");
        assertThat(bench.rows("runs", "run", "date", "code")).containsExactly("1 2026-06-15 SF");
        assertThat(bench.rows("audit", "time", "user")).allMatch(row -> row.matches("2026-07-01T09:00:.*Z ana"));
        assertThat(bench.rows("settings", "key", "value")).contains("flag-c actual", "envelope user");
        assertThat(bench.rows("relationships " + MPAN, "type", "registration", "from", "to", "value"))
                .containsExactly(
                        "SUP null 2026-01-01 null SUPA",
                        "DAA 2026-01-01 2026-01-01 null null",
                        "DCA 2026-01-01 2026-01-01 null COLA",
                        "MCL 2026-01-01 2026-01-01 null C",
                        "EST 2026-01-01 2026-01-01 null E",
                        "LLF null 2026-01-01 null DIST/100",
                        "GGP null 2026-01-01 null _C");
    }

    @Test
    void csvCarriesNoFormula() {
        assertThat(bench.ok("audit", "--format", "csv").out()).endsWith(",'=1+1\n");
    }

    @Test
    void theWorkspaceIsNamedBeforeOrAfterTheCommand() {
        String folder = bench.folder.toString();
        assertThat(bare("runs", "-w", folder)).isEqualTo(bench.ok("runs"));
        assertThat(bare("source", "enable", "P:DIST", "--reason", "Again", "-w", folder)
                        .err())
                .contains("already enabled");
        assertThat(bare("source", "-w", folder, "enable", "P:DIST", "--reason", "Again")
                        .err())
                .contains("already enabled");
        assertThat(bare("runs").status()).isEqualTo(2);
        assertThat(bare("-w", folder).out()).isEqualTo("window " + folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonsense",
                "source",
                "problem",
                "files --format xml",
                "init --participant AGGR",
                "demo",
                "receive",
                "receive no-such-file",
                "move 3 --to error",
                "move 3 --to nowhere --reason x",
                "findings 99",
                "exceptions 99",
                "exceptions one",
                "source disable DIST --reason x",
                "source disable P:NONE --reason x",
                "source start P:OTHR --file 0 --instruction 1 --reason x",
                "problem reprocess P:DIST 1 --reason x",
                "problem resend P:DIST 99 --reason x",
                "relationships 1200000000010",
                "relationships --as-known-at 9999",
                "relationships --as-known-at 25:00",
                "aggregate --date 2026-02-30 --code SF",
                "aggregate --date +12026-06-15 --code SF",
                "aggregate --date 2026-06-15 --code XX",
                "aggregate --date 2026-06-15 --code SF --gsp _Z",
                "set nothing 1 --reason x",
                "set flag-c maybe --reason x"
            })
    void aRefusalIsStatusTwoWithAMessageAndChangesNothing(String command) {
        int entries = bench.json("audit").size();
        Bench.Result result = bench.run(command.split(" "));
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).isNotBlank().doesNotContain("\tat ", "java.");
        assertThat(bench.json("audit")).hasSize(entries);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "files", "help"})
    void anOptionsValueMayBeACommandsName(String name) {
        assertThat(bare("-w", name, "files").err()).contains(name + " is not a workspace");
        assertThat(bare("source", "-w", "enable", "enable", "P:DIST", "--reason", name)
                        .err())
                .contains("enable is not a workspace");
        assertThat(bench.run("source", "enable", "P:DIST", "--reason", name).err())
                .contains("already enabled");
        assertThat(bench.run("receive", name, name).err()).contains(name + " does not exist");
    }

    @Test
    void aCommandWhoseFolderWasLeftOutDoesNotOpenTheWindow() {
        Bench.Result result = bare("-w", "process");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("hhda -w DIR process");
    }

    @Test
    void anEarlierFailureDoesNotMakeALaterCommandStatusOne() {
        assertThat(bench.ok("process").err()).contains("Nothing was due");
    }

    @Test
    void aFolderThatIsNoWorkspaceIsStatusThreeAndIsNotCreated(@TempDir Path scratch) {
        Bench none = new Bench(scratch);
        Bench.Result result = none.run("files");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("is not a workspace").hasLineCount(1);
        assertThat(none.folder).doesNotExist();
    }

    @Test
    void anAccountWithNoRoleCanLookButNotChange(@TempDir Path scratch) {
        Bench visitor = Bench.withMdd(scratch).as("eve");
        assertThat(visitor.json("files")).hasSize(2);
        assertThat(visitor.run("process").status()).isEqualTo(2);
    }
}
