package hhda.workspace;

import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.exchange.FileLoad;
import hhda.exchange.TableHandler;
import hhda.exchange.inbound.FileIntake;
import hhda.exchange.inbound.StatedDetails;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.StoredFiles;
import hhda.store.WorkspaceUnavailable;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.InjectedError;
import hhda.testing.Nhh;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.testing.Tables;
import hhda.testing.Today;
import hhda.workspace.host.WorkspaceFolder;
import hhda.workspace.today.TodayItem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.exception.DataAccessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnforeseenErrorTest {
    @TempDir
    Path scratch;

    private static void assertLoggedAndWhole(Bench bench, Bench.Result result, String subject) {
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.err()).doesNotContain("Exception", "\tat ");
        assertThat(bench.folder.resolve("logs/errors.log"))
                .content()
                .contains(subject, InjectedError.MESSAGE, "\tat hhda.");
        InjectedError.remove(bench);
        bench.ok("verify");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HH01", "NH01"})
    void oneInstructionFailsWholeAndCanBeReprocessed(String type) {
        boolean halfHourly = type.equals("HH01");
        Bench bench = halfHourly ? Bench.withMdd(scratch) : Nhh.bench(scratch);
        Flow flow = halfHourly ? Flow.instructions("DIST", 1) : Nhh.instructions(1);
        String[] records = halfHourly ? Flow.registration("SUPA") : Nhh.registration("SUPA");
        IntStream.rangeClosed(1, 3)
                .forEach(serial -> flow.instruction(serial, type, Flow.mpan(12, serial), "20260101", records));
        // The GSP Group is the last relationship to be written.
        InjectedError.onInsert(bench, "viewed_relationship", "NEW.mpan = " + TWO + " AND NEW.type = 'GGP'");

        assertLoggedAndWhole(bench, bench.receive(flow), "Instruction 2 from DIST");

        assertThat(bench.rows("instructions", "state")).containsExactly("applied", "failed", "applied");
        assertThat(bench.rows("instructions", "note").get(1)).contains("logs/errors.log");
        assertThat(bench.rows("relationships", "mpan")).containsOnly(ONE, THREE);
        bench.ok("problem", "reprocess", "P:DIST", "2", "--reason", "Mended");
        bench.ok("process");
        assertThat(bench.json("relationships", TWO)).hasSize(records.length);
    }

    @Test
    void aRefreshIsDiscardedWhole() {
        Bench bench = Bench.withMdd(scratch);
        InjectedError.onInsert(bench, "viewed_relationship", "NEW.mpan = " + TWO);
        Flow refresh = Flow.instructions("DIST", 1).add("ZIN|1|HH08||R|DIST", "ISD|20260101");
        Stream.of(ONE, TWO).forEach(mpan -> refresh.add("MSH|" + mpan).add(Flow.registration("SUPA")));

        assertLoggedAndWhole(
                bench,
                bench.receive(refresh, Flow.instructions("DIST", 2).appoint(2, THREE, "SUPA")),
                "Instruction 1 from DIST");

        assertThat(bench.rows("instructions", "state")).containsExactly("discarded", "applied");
        assertThat(bench.rows("relationships", "mpan")).containsOnly(THREE);
    }

    @Test
    void oneRequestFailsAndDoesNotMissGateClosureForIt() {
        Bench bench = SmallMarket.of(scratch);
        InjectedError.onInsert(bench, "ledger", "NEW.mpan = '" + ONE + "' AND NEW.detail LIKE '%Accepted%'");

        Bench.Result result = bench.receive(Flow.of("D0297001", "X|SUPA")
                .add("44C|1", "45C|1|" + ONE + "|2__CSUPA001|20260612", "45C|2|" + TWO + "|2__CSUPA001|20260612"));

        assertLoggedAndWhole(bench, result, "Request 1, D0297");
        assertThat(result.err()).contains("logs/errors.log");
        assertThat(bench.rows("requests", "state")).containsExactly("failed", "accepted");
        assertThat(Sent.one(bench, "D0294")).containsExactly("21C|1", "22C|2|" + TWO + "|2__CSUPA001|20260612");
        assertThat(Today.lines(bench, TodayItem.Topic.REQUEST))
                .singleElement()
                .asString()
                .startsWith("LATE 1 request has failed");

        bench.clock.set("2026-06-20T09:00:00Z");
        bench.ok("request", "retry", "1", "--reason", "Mended");

        assertThat(Sent.one(bench, "D0294_SUPA_request1"))
                .containsExactly("21C|1", "22C|1|" + ONE + "|2__CSUPA001|20260612");
        assertThat(Today.lines(bench, TodayItem.Topic.REQUEST)).isEmpty();
        assertThat(bench.run("request", "retry", "1", "--reason", "Again").status())
                .isEqualTo(2);
    }

    @Test
    void aHistoryThatFailsOnceItIsWrittenIsNotSent() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + ONE + "|20260620||"));
        InjectedError.onInsert(bench, "request_answer", "NEW.request_id = 2");

        Bench.Result result = bench.receive(
                Flow.of("D0391001", "G|CAPG").add("733|1", "81M|1|" + ONE + "|20260601", "81M|2|" + ONE + "|20260602"));

        assertLoggedAndWhole(bench, result, "Request 2, D0391");
        assertThat(bench.rows("requests", "state")).containsExactly("accepted", "failed", "accepted");
        assertThat(Sent.one(bench, "D0393")).contains("83M|2|" + ONE);
    }

    @Test
    void oneFileGoesToErrorWithNothingLoaded() {
        Bench bench = SmallMarket.of(scratch);
        InjectedError.onInsert(bench, "consumption", "NEW.mpan = " + THREE);

        Bench.Result result = bench.receive(
                SmallMarket.usualData(), SmallMarket.data().day(TWO, "AI", "SUPA", SmallMarket.DAY, 48, "A|1.0"));

        assertLoggedAndWhole(bench, result, "flow4.txt");
        assertThat(result.err()).contains("flow4.txt is in error", "logs/errors.log");
        assertThat(bench.rows("files", "area")).endsWith("error", "valid");
        assertThat(Tables.facts(bench.folder, "").get("consumption"))
                .singleElement()
                .asString()
                .contains(TWO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Loading", "Applying the refresh"})
    void cancellingFailsNothing(String stepCancelled) {
        Bench bench = Bench.withMdd(scratch);
        Path file = bench.file(
                "refresh.txt",
                Flow.instructions("DIST", 1)
                        .add("ZIN|1|HH08||R|DIST", "ISD|20260101", "MSH|" + ONE)
                        .add(Flow.registration("SUPA"))
                        .text());
        try (Workspace workspace = bench.open()) {
            assertThatThrownBy(() -> workspace.processing().receive(List.of(file), (step, fraction) -> {
                        if (step.startsWith(stepCancelled)) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }

        bench.ok("process");

        assertThat(bench.rows("instructions", "state")).containsExactly("applied");
        assertThat(bench.folder.resolve("logs/errors.log")).doesNotExist();
    }

    @Test
    void troubleWithTheDatabaseOrTheDiskIsNotOurOwnError() {
        int busy = 5;
        int full = 13;
        assertThat(List.of(
                        new DataAccessException("busy", new SQLException("", "", busy)),
                        new DataAccessException("full", new SQLException("", "", full)),
                        new UncheckedIOException(new IOException("gone")),
                        new WorkspaceUnavailable("closed")))
                .noneMatch(ErrorLog::isOurOwn);
        assertThat(ErrorLog.isOurOwn(new NullPointerException())).isTrue();
    }

    @Test
    void anErrorWhileAFileIsBeingIdentifiedFailsOnlyThatFile(@TempDir Path other) throws IOException {
        Bench target = Bench.withMdd(other);
        TableHandler broken = new TableHandler() {
            @Override
            public boolean recognises(String name, LineReader lines) {
                throw new IllegalStateException(InjectedError.MESSAGE);
            }

            @Override
            public String load(FlowSource source, FileLoad load) {
                throw new AssertionError("nothing is loaded here");
            }
        };
        try (Database database = Database.open(new WorkspaceFolder(target.folder).database(), target.clock, "ana")) {
            StoredFiles storage = new StoredFiles(target.folder.resolve("files"), other);
            new FileIntake(database, storage, broken, Set.of(), new ErrorLog(other))
                    .receive(
                            List.of(
                                    target.file("odd.csv", "a,b\n"),
                                    target.file(
                                            "data.txt", SmallMarket.usualData().text())),
                            StatedDetails.NONE,
                            Progress.NONE);
        }
        target.ok("process");
        assertThat(target.rows("files", "name", "area")).endsWith("odd.csv error", "data.txt valid");
        assertThat(other.resolve("errors.log")).content().contains("odd.csv", InjectedError.MESSAGE);
    }
}
