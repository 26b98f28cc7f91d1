package hhda.registration.processing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.RefreshSchedule;
import hhda.registration.rules.Shorthand;
import hhda.report.Eventful;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.Sent;
import hhda.workspace.Workspace;
import hhda.workspace.today.TodayItem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefreshTest {
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = Bench.withMdd(scratch);
    }

    private static Flow refresh(int file, int number, String significant) {
        return Flow.instructions("DIST", file).add("ZIN|" + number + "|HH08||R|DIST", "ISD|" + significant);
    }

    private static Flow with(Flow refresh, int serial, String supplier) {
        return refresh.add("MSH|" + Flow.mpan(12, serial)).add(Flow.registration(supplier));
    }

    private Bench.Result mark(String action, int number) {
        return bench.run("problem", action, "P:DIST", Integer.toString(number), "--reason", "Agreed");
    }

    private RefreshSchedule standing() {
        try (Workspace workspace = bench.open()) {
            return workspace.sources().all().get(0).refresh();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itMustBeAloneInItsFile(boolean first) {
        bench.receive(
                first
                        ? refresh(1, 1, "20260101").appoint(2, Flow.mpan(12, 1), "SUPA")
                        : Flow.instructions("DIST", 1)
                                .appoint(1, Flow.mpan(12, 1), "SUPA")
                                .add("ZIN|2|HH08||R|DIST", "ISD|20260101"));
        assertThat(bench.rows("files", "area", "note").get(2))
                .startsWith("error")
                .contains("only instruction in its file");
        assertThat(bench.json("instructions")).isEmpty();
    }

    @Test
    void itAddsChangesEndsAndRemovesWithinItsDistributorOnly() {
        Flow first = Flow.instructions("DIST", 1);
        IntStream.of(1, 2, 3).forEach(serial -> first.appoint(serial, Flow.mpan(12, serial), "SUPA"));
        first.instruction(
                4,
                "HH01",
                Flow.mpan(12, 4),
                "20260601",
                Stream.of(Flow.registration("SUPA"))
                        .map(record -> record.replace("20260101", "20260601"))
                        .toArray(String[]::new));
        first.instruction(5, "HH06", Flow.mpan(12, 1), "20260501", "GGP|20260501|_Z");
        bench.receive(first, Flow.instructions("OTHR", 1).appoint(1, Flow.mpan(13, 1), "SUPA"));

        Flow refresh = with(with(refresh(2, 6, "20260501"), 5, "SUPB"), 1, "SUPA");
        assertThat(bench.receive(with(refresh, 2, "SUPA").add("GGP|20260601|_A"))
                        .status())
                .isZero();
        assertThat(bench.rows("instructions", "note"))
                .endsWith("Metering Systems: 1 added, 1 changed, 1 ended, 1 removed, 1 unchanged.");
        assertThat(bench.rows("instructions", "number", "state")).contains("5 superseded");
        assertThat(bench.rows("relationships", "type", "mpan", "to"))
                .filteredOn(row -> row.startsWith("DAA"))
                .containsExactly(
                        "DAA " + Flow.mpan(12, 1) + " null",
                        "DAA " + Flow.mpan(12, 2) + " null",
                        "DAA " + Flow.mpan(12, 3) + " 2026-04-30",
                        "DAA " + Flow.mpan(12, 5) + " null",
                        "DAA " + Flow.mpan(13, 1) + " null");
        try (Workspace workspace = bench.open()) {
            long id = workspace.problems().get(Shorthand.DIST, 6).instruction().id();
            assertThat(workspace.problems().remarks(id).all())
                    .extracting(InstructionRemark::mpan)
                    .containsExactly(Flow.mpan(12, 3));
        }
    }

    @Test
    void oneFailureDiscardsAllOfItAndEveryReasonIsKept() {
        Flow refresh = with(with(with(refresh(1, 1, "20260101"), 1, "SUPA"), 2, "NONE"), 1, "SUPA");
        assertThat(bench.receive(refresh).status()).isEqualTo(1);
        assertThat(bench.rows("instructions", "mpan", "state", "codes")).containsExactly("null discarded [H02, H23]");
        assertThat(bench.json("relationships")).isEmpty();
        assertThat(standing().lastFull()).isNull();
    }

    @Test
    void aDiscardedOneIsOwedNothingOnceALaterOneIsApplied() throws IOException {
        String report = "timeliness --measure problems-reported";
        bench.receive(with(refresh(1, 1, "20260101"), 1, "NONE"), with(refresh(2, 2, "20260101"), 1, "NONE"));
        assertThat(today()).contains(TodayItem.Topic.INSTRUCTION);
        assertThat(Eventful.rows(bench, report, "onTime notYetDue")).containsExactly("0 2");
        bench.receive(with(refresh(3, 3, "20260101"), 1, "SUPA"));
        assertThat(bench.rows("instructions", "state")).containsExactly("discarded", "discarded", "applied");
        assertThat(today()).doesNotContain(TodayItem.Topic.INSTRUCTION);
        assertThat(Eventful.rows(bench, report, "onTime notYetDue")).containsExactly("2 0");
    }

    private List<TodayItem.Topic> today() {
        try (Workspace workspace = bench.open()) {
            return workspace.agenda().items().stream().map(TodayItem::topic).toList();
        }
    }

    @Test
    void aDiscardedOneCanBeReprocessed() {
        bench.receive(with(with(refresh(1, 1, "20260101"), 1, "SUPA"), 2, "SUPC"));
        bench.ok(
                "receive",
                bench.file("more.csv", Bench.ROLES + "SUPC,X,01/04/1996,,\n").toString());
        mark("reprocess", 1);
        bench.ok("process");
        assertThat(bench.json("relationships")).hasSize(14);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void butNotOnceAnythingLaterForItsDistributorIsApplied(boolean laterRefresh) {
        bench.receive(
                with(refresh(1, 1, "20260101"), 1, "NONE"),
                laterRefresh
                        ? refresh(2, 2, "20260101")
                        : Flow.instructions("DIST", 2).appoint(2, Flow.mpan(12, 9), "SUPA"));
        assertThat(mark("reprocess", 1).err()).contains("cannot be reprocessed, because instruction 2");
    }

    @Test
    void itBarsReprocessingAnEarlierFailureThatItDoesNotSupersede() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "NONE"), refresh(2, 2, "20260102"));
        assertThat(bench.rows("instructions", "state")).containsExactly("failed", "applied");
        assertThat(mark("reprocess", 1).err()).contains("cannot be reprocessed, because instruction 2");
    }

    @Test
    void oneIsDueThirteenMonthsAfterTheFirstFileAndThenAfterTheLast() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
        bench.ok("source", "refresh-requested", "P:DIST", "--reason", "Yearly");
        RefreshSchedule standing = standing();
        assertThat(standing.requested()).isNotNull();
        assertThat(standing.warning(LocalDate.of(2027, 5, 31))).isEmpty();
        assertThat(standing.warning(LocalDate.of(2027, 6, 1))).contains("A full refresh is due by 1 Aug 2027.");
        assertThat(standing.warning(LocalDate.of(2027, 8, 2))).contains("A full refresh was due by 1 Aug 2027.");

        bench.clock.set("2027-03-10T12:00:00Z");
        bench.receive(with(refresh(2, 2, "20260101"), 1, "SUPA"));
        assertThat(standing().dueBy()).isEqualTo(LocalDate.of(2028, 4, 10));
        assertThat(standing().requested()).isNull();
    }

    @Test
    void aDiscardedOneThatIsMarkedGetsOneD0023AndLeavesTodayWhenReplaced() {
        bench.receive(with(with(refresh(1, 1, "20260101"), 1, "SUPA"), 2, "NONE"));
        assertThat(mark("resend", 1).status()).isZero();
        mark("reprocess", 1);
        bench.run("process");

        bench.ok("failure-reports");
        bench.ok("failure-reports");

        assertThat(Sent.one(bench, "D0023_DIST"))
                .containsExactly("MSH|DIST|20260101", "INH|1", "INR|H02|" + Flow.mpan(12, 2) + " Not a valid Supplier");
        assertThat(mark("resend", 1).err()).contains("already reported");
        bench.receive(with(refresh(2, 2, "20260101"), 1, "SUPA"));
        assertThat(today()).doesNotContain(TodayItem.Topic.INSTRUCTION);
    }

    @Test
    void aFaultOfTheWholeRefreshIsReportedWithNoMeteringSystem() {
        bench.receive(Flow.instructions("NEWA", 1).add("ZIN|1|HH08||R|DIST", "ISD|20260101"));
        bench.ok("problem", "resend", "P:NEWA", "1", "--reason", "Not theirs");
        bench.ok("failure-reports");

        assertThat(Sent.one(bench, "D0023"))
                .endsWith("INR|H22|NEWA is not the agent of distributor DIST on 1 Jul 2026; DIST is.");
    }

    @Test
    void oneThatAnswersASelectiveRequestIsNotTheFullOne() {
        bench.receive(with(refresh(1, 1, "20260101"), 1, "SUPA"));
        bench.clock.set("2027-03-10T12:00:00Z");
        bench.ok("source", "refresh-requested", "P:DIST", "--reason", "Yearly");
        bench.ok("source", "refresh-requested", "P:DIST", "--selective", "--reason", "A query");

        bench.receive(with(refresh(2, 2, "20260101"), 1, "NONE"), with(refresh(3, 3, "20260101"), 1, "SUPA"));

        assertThat(standing().dueBy()).isEqualTo(LocalDate.of(2027, 8, 1));
        assertThat(standing().requested()).as("the full one is still owed").isNotNull();

        bench.receive(with(refresh(4, 4, "20260101"), 1, "SUPA"));

        assertThat(standing().dueBy()).isEqualTo(LocalDate.of(2028, 4, 10));
        assertThat(standing().requested()).isNull();
    }

    @Test
    void aNonHalfHourlyOneThatAnAnalystDiscardedCanBeReported(@TempDir Path other) {
        Bench fresh = Nhh.bench(other);
        fresh.receive(Nhh.instructions(1)
                .add("ZIN|1|NH08||R|DIST", "ISD|20260101", "MSH|" + Nhh.ONE)
                .add(Nhh.registration("NONE")));
        fresh.ok("problem", "discard", "P:DIST", "1", "--reason", "Wrong");
        fresh.ok("problem", "resend", "P:DIST", "1", "--reason", "Wrong");

        fresh.ok("failure-reports");

        assertThat(Sent.one(fresh, "D0023_DIST"))
                .containsExactly("MSH|DIST|20260101", "INH|1", "INR|NIR|" + Nhh.ONE + " Not a valid Supplier");
    }
}
