package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTimesTest {
    private static final Instant LONG_AGO = Instant.parse("2026-06-01T10:00:00Z");

    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
    }

    private static String data() {
        return Flow.of("D0036001", "C|COLA")
                .day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.0")
                .text();
    }

    private Path put(String path, String text, Instant modified) throws IOException {
        Path file = bench.folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, text), FileTime.from(modified));
    }

    private void processAt(String time) {
        bench.clock.set(time);
        bench.run("process");
    }

    /** To the minute, since the test clock gains as it is read. */
    private String delivered(long file) {
        try (Workspace workspace = bench.open()) {
            return workspace
                    .files()
                    .get(file)
                    .arrival()
                    .delivered()
                    .truncatedTo(ChronoUnit.MINUTES)
                    .toString();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "seen, 2026-06-01T10:00:00Z, 2026-07-02T09:00:00Z",
        "seen, 2026-07-02T15:00:00Z, 2026-07-02T15:00:00Z",
        "seen, 2062-01-01T00:00:00Z, 2026-07-03T09:00:00Z",
        "modified, 2026-06-01T10:00:00Z, 2026-06-01T10:00:00Z"
    })
    void aFileCannotHaveComeBeforeALookThatMissedIt(String setting, Instant modified, String expected)
            throws IOException {
        bench.ok("set", "inbox-delivery", setting, "--reason", "Trying");
        int entries = bench.json("audit").size();
        processAt("2026-07-02T09:00:00Z");
        assertThat(bench.json("audit")).hasSize(entries);
        put("inbox/data.txt", data(), modified);
        processAt("2026-07-03T09:00:00Z");
        assertThat(delivered(3)).isEqualTo(expected);
    }

    @Test
    void aSecondFileOfTheSameNameHasItsOwnTime() throws IOException {
        put("inbox/data.txt", data(), LONG_AGO);
        processAt("2026-07-02T09:00:00Z");
        put("inbox/data.txt", data(), LONG_AGO);
        processAt("2026-07-03T09:00:00Z");
        assertThat(List.of(delivered(3), delivered(4))).containsExactly("2026-07-01T09:00:00Z", "2026-07-02T09:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inbox/in/data.txt", "work/arriving/3/in/data.txt"})
    void aFileThatWasSeenBeforeACrashKeepsItsTime(String leftAt) throws IOException {
        processAt("2026-07-02T09:00:00Z");
        Path file = put("inbox/in/data.txt", data(), LONG_AGO);
        bench.clock.set("2026-07-03T09:00:00Z");
        try (Workspace workspace = bench.open()) {
            assertThatThrownBy(() -> workspace.processing().process((step, part) -> {
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class);
        }
        Files.delete(file);
        put(leftAt, data(), LONG_AGO);
        processAt("2026-07-04T09:00:00Z");
        assertThat(delivered(3)).isEqualTo("2026-07-02T09:00:00Z");
    }

    @Test
    void aSalvagedFileKeepsTheTimeThatItWasFirstStored() throws IOException {
        Bench damaged = Bench.withMdd(Files.createDirectory(scratch.resolve("damaged")));
        damaged.ok("receive", damaged.file("data.txt", data()).toString());
        for (Path stored : FileIntake.walk(damaged.folder.resolve("files"))) {
            Files.setLastModifiedTime(stored, FileTime.from(LONG_AGO));
        }
        bench.ok("salvage", damaged.folder.toString());
        processAt("2026-07-03T09:00:00Z");
        assertThat(delivered(3)).isEqualTo(LONG_AGO.toString());
    }

    @Test
    void anAllocationCopiedInLateIsLateUnlessItsTimeIsStated() throws IOException {
        String mpan = Flow.mpan(12, 1);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, mpan, "SUPA"),
                Mdd.bmUnits(10, "GSG|_C|London", "SUP|SUPA", "BMR|2__CSUPA001|20200101||F"));
        IntFunction<String> allocation = number -> Flow.of("D0297001", "X|SUPA")
                .created("20260601090000")
                .add("44C|" + number, "45C|" + number + "|" + mpan + "|2__CSUPA001|20260612")
                .text();
        put("inbox/copied.txt", allocation.apply(1), LONG_AGO);
        bench.ok("process");
        bench.ok(
                "receive",
                bench.file("carried.txt", allocation.apply(2)).toString(),
                "--delivered",
                "2026-06-01T11:00",
                "--reason",
                "From the old system");

        assertThat(bench.sent("D0295"))
                .singleElement()
                .asString()
                .contains("24C|1|" + mpan + "|2__CSUPA001|20260612|06");
        assertThat(bench.sent("D0294")).singleElement().asString().contains("22C|2|" + mpan);
        assertThat(bench.rows("audit", "detail", "reason"))
                .anyMatch(entry -> entry.contains("delivered 1 Jun 2026 11:00 as stated")
                        && entry.endsWith("From the old system"));
    }

    @ParameterizedTest
    @CsvSource({
        "--delivered=2026-07-01T10:30 --reason=Why, is in the future",
        "--delivered=2026-06-01T11:00, needs --reason",
        "--delivered=2026-06-01T25:00 --reason=Why, is not a time"
    })
    void aBadStatementTakesNothingIn(String options, String cause) {
        Bench.Result result = bench.run(Stream.concat(
                        Stream.of("receive", bench.file("data.txt", data()).toString()),
                        Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
        assertThat(bench.json("files")).hasSize(2);
    }
}
