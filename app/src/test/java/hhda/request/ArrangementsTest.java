package hhda.request;

import static hhda.testing.SmallMarket.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.SmallMarket;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which accepted requests are in force on which days. */
class ArrangementsTest {
    private static final LocalDate REGISTRATION = LocalDate.of(2026, 1, 1);

    @TempDir
    Path scratch;

    static List<String> stretches(Bench bench, String mpan) {
        try (Workspace workspace = bench.open()) {
            return workspace.requests().stretches(Mpan.parse(mpan), Ledger.NOW).stream()
                    .map(stretch -> stretch.request().value() + " " + stretch.days())
                    .toList();
        }
    }

    /** Each request is its reference and its first and last month of 2026. Gives the months whose first day is reported. */
    private static String reportedMonths(Edition edition, String sender, String requests) {
        List<Request> accepted = new ArrayList<>();
        for (String request : requests.split(";", -1)) {
            String[] parts = request.strip().split(" ", -1);
            accepted.add(new Request(
                    accepted.size() + 1L,
                    RequestKind.REPORTING,
                    Participant.parse(sender),
                    1,
                    1L,
                    1L,
                    ONE,
                    null,
                    LocalDate.of(2026, Integer.parseInt(parts[1]), 1),
                    LocalDate.of(2026, Integer.parseInt(parts[2]), 28),
                    parts[0].equals("-") ? null : parts[0],
                    List.of()));
        }
        AcceptedRequests acceptedRequests = new AcceptedRequests(accepted, Map.of());
        Predicate<LocalDate> reported = day -> sender.startsWith("G")
                ? acceptedRequests.isReportedForSvaa(day, edition)
                : acceptedRequests.isReportedForSupplier(new ParticipantId("SUPA"), REGISTRATION, day, edition);
        return IntStream.rangeClosed(1, 9)
                .filter(month -> reported.test(LocalDate.of(2026, month, 1)))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "CM1 2 9; CM2 4 5, 2345, 23456789",
        "CM1 2 9; - 4 5, 2345, 23456789",
        "CM1 2 9; CM1 4 5, 2345, 2345",
        "- 2 9; - 4 5, 2345, 2345",
        "CM1 6 9; CM1 2 3, 236789, 23"
    })
    void contractsStandSideBySideFromTheSecondEdition(String requests, String first, String second) {
        for (String sender : List.of("X:SUPA", "G:CAPG")) {
            assertThat(reportedMonths(Edition.FIRST, sender, requests)).isEqualTo(first);
            assertThat(reportedMonths(Edition.SECOND, sender, requests)).isEqualTo(second);
        }
    }

    @Test
    void theTimelineHasBothContracts() {
        FaultCase fault = new FaultCase(scratch, "capacity-market");
        fault.receive(1);

        assertThat(stretches(fault.bench, "1299000000015"))
                .containsExactly("CM1 from 1 Apr 2026", "CM2 from 1 Jun 2026 to 30 Jun 2026");
    }

    @Test
    void anAllocationCountsOnlyWhileItsUnitIsOfTheGspGroup() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(Flow.of("D0297001", "X|SUPA").add("44C|1", "45C|1|" + ONE + "|2__CSUPA001|20260612"));
        bench.receive(
                Flow.of("D0299001", "U|CAPG")
                        .add(
                                "MDD|2|20260601",
                                "GSG|_C|London",
                                "SUP|SUPA",
                                "BMR|2__CSUPA001|20200101||F",
                                "GSG|_J|South East",
                                "SUP|SUPA",
                                "BMR|2__JSUPA001|20200101||F"),
                Flow.instructions("DIST", 2)
                        .instruction(4, "HH06", ONE, "20260701", "GGP|20260701|_J", "GGP|20260901|_C"));
        assertThat(stretches(bench, ONE))
                .containsExactly("2__CSUPA001 from 12 Jun 2026 to 30 Jun 2026", "2__CSUPA001 from 1 Sep 2026");

        bench.receive(Flow.of("D0297001", "X|SUPA")
                .add("44C|2", "45C|2|" + ONE + "|2__JSUPA001|20260801", "45C|3|" + ONE + "|2__CSUPA001|20260910"));

        assertThat(bench.rows("requests", "code")).containsExactly("null", "null", "08");
    }
}
