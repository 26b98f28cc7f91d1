package hhda.report.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.Eventful;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonReportTest {
    private static final String FIRST = Flow.mpan(12, 1);
    private static final String SECOND = Flow.mpan(12, 2);

    @Test
    void revisedDataAndAReplacedDefaultAreEachTracedToTheirSystem(@TempDir Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, FIRST, "SUPA").appoint(2, SECOND, "SUPA"),
                Flow.of("D0036001", "C|COLA").day(FIRST, "AI", "SUPA", "20260615", 48, "A|1.0"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");
        bench.receive(Flow.of("D0036001", "C|COLA")
                .day(FIRST, "AI", "SUPA", "20260615", 48, "A|3.0")
                .day(SECOND, "AI", "SUPA", "20260615", 48, "A|10.0"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "R1");

        // Actual import goes from 48 x 1 kWh to 48 x 13. The default of 48 x 86 kWh leaves the estimated class.
        assertThat(Eventful.rows(
                        bench, "comparison --run 2 --against 1", "componentClass beforeMwh afterMwh changeMwh"))
                .contains("1 0.048 0.624 0.576", "9 4.128 0.0 -4.128");
        assertThat(Eventful.rows(
                        bench, "comparison --run 2 --against 1 --show systems", "componentClass mpan changeMwh why"))
                .contains(
                        "1 " + FIRST + " 0.096 Revised data",
                        "1 " + SECOND + " 0.48 A default replaced by data",
                        "9 " + SECOND + " -4.128 A default replaced by data");
        assertThat(Eventful.rows(bench, "comparison --run 2 --against 1 --supplier SUPB", "componentClass"))
                .isEmpty();
    }
}
