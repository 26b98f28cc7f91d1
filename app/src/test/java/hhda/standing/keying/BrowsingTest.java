package hhda.standing.keying;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.paging.PagedQuery;
import hhda.standing.StandingKind;
import hhda.standing.losses.LossFactorGap;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Keys;
import hhda.testing.Mdd;
import hhda.workspace.StandingDataService;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowsingTest {
    @TempDir
    Path scratch;

    private static List<String> keys(
            PagedQuery<StandingRowWithOrigin> listing, String column, boolean descending, int offset, int limit) {
        return listing.page(new PagedQuery.Order<>(column, (one, other) -> 0, descending), offset, limit).stream()
                .map(held -> held.row().key())
                .toList();
    }

    private static DateRange june(int from, int to) {
        return new DateRange(LocalDate.of(2026, 6, from), LocalDate.of(2026, 6, to));
    }

    @Test
    void rowsAreSearchedSortedAndPagedWithTheirOrigins() {
        try (Workspace workspace = Bench.withMdd(scratch).open()) {
            StandingDataService desk = workspace.standing();
            Keys.add(workspace, StandingKind.LOSS_CLASS, june(1, 30), "DIST", "900", "A", "100% new");
            PagedQuery<StandingRowWithOrigin> classes = desk.list(StandingKind.LOSS_CLASS, "", null);
            assertThat(keys(classes, "indicator", true, 1, 2)).containsExactly("DIST/400", "OTHR/300");
            assertThat(keys(classes, "loss-class", true, 0, 2)).containsExactly("DIST/900", "OTHR/400");
            assertThat(keys(classes, "to", false, 0, 1))
                    .as("an open end is the latest")
                    .containsExactly("DIST/900");
            assertThat(keys(desk.list(StandingKind.COMPONENT_CLASS, "", null), "estimated-general", false, 0, 3))
                    .containsExactly("C/AI", "D/AI", "C/AE");
            assertThat(keys(desk.list(StandingKind.COMPONENT_CLASS, "", null), "actual", false, 0, 3))
                    .as("as numbers")
                    .containsExactly("C/AI", "D/AI", "C/AE");
            assertThat(desk.list(StandingKind.LOSS_CLASS, "%", null).all())
                    .extracting(StandingRowWithOrigin::origin)
                    .containsExactly(new RowOrigin.ByHand("ana"));
            assertThat(desk.list(StandingKind.LOSS_CLASS, "othr 200", null).all())
                    .extracting(StandingRowWithOrigin::origin)
                    .containsExactly(new RowOrigin.Loaded(2, "classes.csv"));
            assertThat(desk.list(StandingKind.BANK_HOLIDAY, "25 Dec 2026", null).all())
                    .extracting(StandingRowWithOrigin::origin)
                    .containsExactly(new RowOrigin.Shipped());
            assertThat(keys(desk.list(StandingKind.ROLE, "", MarketRole.SUPPLIER), "", false, 0, 9))
                    .containsExactly("SUPA/X", "SUPB/X");
        }
    }

    @Test
    void gapsAreListedForDistributorsThatWeUseOrHaveHeardFrom() {
        Bench bench = Bench.withMdd(scratch);
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.standing().lossGaps(june(1, 30))).isEmpty();
            bench.receive(
                    Mdd.lossFactors("OTHR", "20260610", "20260611", "20260614"),
                    Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
            assertThat(workspace.standing().lossGaps(june(9, 14)))
                    .containsExactly(
                            new LossFactorGap(new ParticipantId("DIST"), june(9, 14)),
                            new LossFactorGap(new ParticipantId("OTHR"), june(9, 9)),
                            new LossFactorGap(new ParticipantId("OTHR"), june(12, 13)));
            assertThat(workspace.standing().lossGaps(DateRange.ALWAYS))
                    .hasSize(4)
                    .endsWith(new LossFactorGap(
                            new ParticipantId("OTHR"), DateRange.of(LocalDate.of(2026, 6, 15), null)));
        }
    }
}
