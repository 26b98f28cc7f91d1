package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.cli.Cli;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Zips;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class IntakeTest {
    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
    }

    private static Flow data(String from) {
        return Flow.of("D0036001", from).day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.0");
    }

    private List<String> files(String... keys) {
        return bench.rows("files", keys).stream().skip(2).toList();
    }

    private Bench.Result receive(String name, byte[] bytes) throws IOException {
        return bench.run("receive", Files.write(scratch.resolve(name), bytes).toString());
    }

    static Stream<Arguments> refusedHeaders() {
        return Stream.of(
                arguments(data("C|COLA").to("A|ELSE"), "addressed to A:ELSE"),
                arguments(data("C|COLA").to("B|AGGR"), "addressed to B:AGGR"),
                arguments(data("C|COLA").to("G|CAPG"), "addressed to G:CAPG"),
                arguments(data("C|COLA").flag("TR01"), "marked TR01"),
                arguments(data("X|SUPA"), "comes from a half hourly collector"),
                arguments(data("C|SUPA"), "MDD does not have SUPA as a half hourly collector"),
                arguments(Flow.of("D0010002", "C|COLA"), "this is a D0010"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusedHeaders")
    void aFileThatIsNotOursToLoadGoesToError(Flow flow, String cause) {
        assertThat(bench.receive(flow).status()).isEqualTo(1);
        assertThat(files("area", "note"))
                .singleElement()
                .asString()
                .startsWith("error")
                .contains(cause);
        assertThat(bench.json("sources")).isEmpty();
    }

    @Test
    void aFileFromTheFutureLoadsWithAWarning() {
        assertThat(bench.receive(data("C|COLA").created("20270101000000")).status())
                .isZero();
        assertThat(bench.rows("findings 3", "severity", "message"))
                .singleElement()
                .asString()
                .startsWith("warning")
                .contains("future");
    }

    @Test
    void aUserFormatChecksumCanBeIgnored() throws IOException {
        byte[] wrong = Zips.bytes(data("C|COLA").text().replace("|50||", "|50|123|"));
        receive("first.txt", wrong);
        bench.ok("set", "user-checksum", "ignore", "--reason", "The gateway sums another way");
        receive("second.txt", wrong);
        assertThat(files("area")).containsExactly("error", "valid");
    }

    @Test
    void aFileWithNoHeaderHasNoSourceAndCanBeMoved() throws IOException {
        assertThat(receive("photo.jpg", new byte[] {-1, -40, -1, 0, 1, 2}).status())
                .isEqualTo(1);
        assertThat(files("flow", "source", "area")).containsExactly("null null error");
        assertThat(bench.json("sources")).isEmpty();
        Stream.of("corrupt", "error", "receipt")
                .forEach(area -> bench.ok("move", "3", "--to", area, "--reason", "Trying"));
        assertThat(bench.run("move", "3", "--to", "error", "--reason", "Trying").status())
                .isEqualTo(2);
        bench.run("process");
        assertThat(files("area")).containsExactly("error");
    }

    @Test
    void anExactCopyOfAnotherFlowIsValidAndMarked() {
        assertThat(bench.receive(data("C|COLA"), data("C|COLA")).status()).isZero();
        try (Workspace workspace = bench.open()) {
            assertThat(List.of(workspace.files().get(3), workspace.files().get(4)))
                    .extracting(ReceivedFile::area, ReceivedFile::duplicate)
                    .containsExactly(tuple(FileArea.VALID, false), tuple(FileArea.VALID, true));
        }
    }

    @Test
    void standingDataLoadsBeforeWhatDependsOnIt() {
        bench.ok(
                "receive",
                bench.file("a.txt", data("C|COLC").text()).toString(),
                bench.file(
                                "b.txt",
                                Flow.instructions("DIST", 1)
                                        .appoint(1, Flow.mpan(12, 1), "SUPC")
                                        .text())
                        .toString(),
                bench.file("c.csv", Bench.ROLES + "COLC,C,01/04/1996,,\nSUPC,X,01/04/1996,,\n")
                        .toString());
        assertThat(bench.rows("instructions", "state")).containsExactly("applied");
    }

    @Test
    void zipsAreOpenedAndTheirEntriesNamesAreNeverPaths() throws IOException {
        byte[] inner = Zips.of(Map.of("b.txt", Zips.bytes(data("C|COLB").text())));
        byte[] outer = Zips.of(Map.of(
                "../../a.txt",
                Zips.bytes(data("C|COLA").text()),
                "in/inner.zip",
                inner,
                "in/",
                new byte[0],
                "__MACOSX/._a.txt",
                new byte[] {1}));
        assertThat(receive("outer.zip", outer).status()).isZero();
        assertThat(files("name", "source", "area")).containsExactly("a.txt C:COLA valid", "b.txt C:COLB valid");
        assertThat(scratch.resolve("outer.zip")).exists();
    }

    @Test
    void aZipThatIsCutShortEmptyOrTooDeepGoesToError() throws IOException {
        byte[] zip = Zips.of(Map.of("a.txt", Zips.bytes(data("C|COLA").text())));
        receive("cut.zip", Arrays.copyOf(zip, zip.length / 2));
        receive("empty.zip", Zips.of(Map.of()));
        for (int i = 0; i < 3; i++) {
            zip = Zips.of(Map.of("deeper.zip", zip));
        }
        receive("deep.zip", zip);
        assertThat(files("area", "note")).hasSize(3).allMatch(row -> row.startsWith("error This zip cannot be opened"));
    }

    @Test
    void aReceivedFileIsKeptByteForByte() throws IOException {
        byte[] sent = data("C|COLA").text().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        receive("wide.txt", sent);
        try (Workspace workspace = bench.open()) {
            FileArrival arrival = workspace.files().get(3).arrival();
            workspace.files().saveCopy(arrival.stored(), arrival.member(), scratch.resolve("copy"));
        }
        assertThat(scratch.resolve("copy")).hasBinaryContent(sent);
    }

    @Test
    void theInboxGivesUpItsFilesWithTheirTimesAndKeepsItsLitter() throws IOException {
        Path inbox = bench.folder.resolve("inbox");
        Instant written = Instant.parse("2026-07-01T10:15:00Z");
        bench.clock.set("2026-07-01T11:00:00Z");
        Files.setLastModifiedTime(
                Files.writeString(inbox.resolve("data.txt"), data("C|COLA").text()), FileTime.from(written));
        for (String name : List.of(".DS_Store", "Thumbs.db", "next.txt.part")) {
            Files.writeString(inbox.resolve(name), "x");
        }
        bench.ok("process");
        assertThat(files("name", "area")).containsExactly("data.txt valid");
        assertThat(DiskFiles.list(inbox)).hasSize(3).doesNotContain(inbox.resolve("data.txt"));
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.files().get(3).arrival().delivered()).isEqualTo(written);
        }
    }

    @Test
    void aFileThatACrashLeftHalfTakenIsRecordedOnce() throws IOException {
        for (int crash = 0; crash < 2; crash++) {
            Files.writeString(
                    Files.createDirectories(bench.folder.resolve("work/arriving/3"))
                            .resolve("data.txt"),
                    data("C|COLA").text());
            bench.ok("process");
            assertThat(files("name", "area")).containsExactly("data.txt valid");
        }
    }

    @Test
    void aFileThatLeavesTheOutboxIsRecordedAsCollectedOnce() throws IOException {
        bench.receive(data("C|COLA").flag("TR01"));
        Path notice;
        try (Workspace workspace = bench.open()) {
            notice = workspace
                    .folder()
                    .outbox()
                    .resolve(workspace.files().writeNotice(3).name());
        }
        bench.ok("process");
        assertThat(bench.rows("audit", "action")).endsWith("file-sent");
        Files.delete(notice);
        bench.ok("process");
        bench.ok("process");
        assertThat(bench.rows("audit", "action")).endsWith("file-sent", "file-collected");
    }

    @Test
    void aStagedFileThatWasNeverCommittedIsNotSent() throws IOException {
        Path staged = Files.writeString(
                Files.createDirectories(bench.folder.resolve("work/leaving")).resolve("D0040_CAPG_1.txt"), "half");
        bench.ok("process");
        assertThat(staged).doesNotExist();
        assertThat(bench.sent("")).isEmpty();
    }

    @Test
    @Timeout(120)
    void watchingTakesFilesThatArriveLater() throws Exception {
        StringWriter said = new StringWriter();
        FutureTask<Integer> watch = new FutureTask<>(
                () -> new Cli(bench.host(), new PrintWriter(said), new PrintWriter(said), workspace -> {})
                        .run("process", "--watch", "-w", bench.folder.toString()));
        Thread watcher = new Thread(watch);
        watcher.start();
        try {
            await(said, "Watching");
            Files.move(bench.file("late.txt", data("C|COLA").text()), bench.folder.resolve("inbox/late.txt"));
            await(said, "1 file loaded");
        } finally {
            watcher.interrupt();
        }
        assertThat(watch.get()).isZero();
        assertThat(files("name", "area")).containsExactly("late.txt valid");
    }

    private static void await(StringWriter said, String text) throws InterruptedException {
        while (!said.toString().contains(text)) {
            Thread.sleep(20);
        }
    }
}
