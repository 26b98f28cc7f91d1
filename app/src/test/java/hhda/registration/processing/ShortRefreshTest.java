package hhda.registration.processing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.Today;
import hhda.workspace.today.TodayItem;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortRefreshTest {
    @TempDir
    Path scratch;

    @Test
    void itIsAppliedAndStaysOnTodayUntilItIsAcknowledged() {
        FaultCase fault = new FaultCase(scratch, "short-refresh");
        Bench bench = fault.bench;
        assertThat(fault.receive(1).status()).isZero();

        Bench.Result result = fault.receive(2);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("ended 9 of our 10 appointments in LOND");
        assertThat(bench.rows("relationships", "type", "to"))
                .filteredOn("DAA 2026-04-30"::equals)
                .hasSize(9);
        bench.ok("process");
        assertThat(Today.lines(bench, TodayItem.Topic.INSTRUCTION))
                .singleElement()
                .asString()
                .startsWith("LATE")
                .contains("9 of our 10");

        bench.ok("problem", "acknowledge", "P:LOND", "11", "--reason", "They did leave");

        assertThat(Today.lines(bench, TodayItem.Topic.INSTRUCTION)).isEmpty();
        assertThat(bench.rows("audit", "action", "reason")).contains("refresh-acknowledged They did leave");
        assertThat(bench.run("problem", "acknowledge", "P:LOND", "11", "--reason", "Twice")
                        .status())
                .isEqualTo(2);
        bench.ok("verify");
    }

    /** A Significant Date before the appointments start takes them away altogether. */
    @ParameterizedTest
    @CsvSource({"50, 5, 20260501, 0", "49, 5, 20260501, 1", "4, 4, 20260501, 0", "5, 5, 20260101, 1"})
    void itTakesMoreThanATenthAndAtLeastFive(int held, int leftOut, String significantDate, int status) {
        Bench bench = Bench.withMdd(scratch);
        Flow first = Flow.instructions("DIST", 1);
        IntStream.rangeClosed(1, held).forEach(serial -> first.appoint(serial, Flow.mpan(12, serial), "SUPA"));
        bench.receive(first, Flow.instructions("OTHR", 1).appoint(1, Flow.mpan(13, 1), "SUPA"));
        Flow refresh =
                Flow.instructions("DIST", 2).add("ZIN|" + (held + 1) + "|HH08||R|DIST", "ISD|" + significantDate);
        IntStream.rangeClosed(1, held - leftOut)
                .forEach(serial -> refresh.add("MSH|" + Flow.mpan(12, serial)).add(Flow.registration("SUPA")));

        assertThat(bench.receive(refresh).status()).isEqualTo(status);
        assertThat(bench.rows("instructions", "state")).containsOnly("applied");
    }

    @Test
    void aNonHalfHourlyOneCallsAnAnalystWhenItIsAccepted() {
        Bench bench = Nhh.bench(scratch);
        Flow first = Nhh.instructions(1);
        IntStream.rangeClosed(1, 6)
                .forEach(serial ->
                        first.instruction(serial, "NH01", Flow.mpan(12, serial), "20260101", Nhh.registration("SUPA")));
        bench.receive(
                first,
                Nhh.instructions(2)
                        .add("ZIN|7|NH08||R|DIST", "ISD|20260101", "MSH|" + Nhh.ONE)
                        .add(Nhh.registration("NONE")));

        Bench.Result result = bench.run("problem", "accept", "P:DIST", "7", "--reason", "One typo");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("ended 5 of our 6 appointments");
        assertThat(Today.lines(bench, TodayItem.Topic.INSTRUCTION))
                .anyMatch(line -> line.startsWith("LATE") && line.contains("5 of our 6"));
    }
}
