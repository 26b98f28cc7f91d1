package hhda.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.testing.Bench;
import hhda.testing.CleanMarket;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.ui.kit.ModelContext;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsModelTest {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 15);

    @Test
    void aFindingIsDrawnAgainstRecentDaysQueriedAndAcceptedWithItsKind(@TempDir Path scratch) {
        Bench bench = CleanMarket.of(scratch);
        bench.receive(
                CleanMarket.correction("1000.0").day(SmallMarket.TWO, "AI", "SUPA", SmallMarket.DAY, 48, "A|900.0"));
        try (ModelBench window = new ModelBench(bench)) {
            List<RunFinding> findings = window.context
                    .workspace()
                    .checks()
                    .check(RunScope.whole(DAY, SettlementCode.SF), Progress.NONE)
                    .findings();
            FindingsModel model = new FindingsModel(window.context, DAY, ModelContext.KNOWN_NOW, findings);
            RunFinding accepted = findings.get(0).accepted(new RunFinding.Acceptance(1, "ana", Instant.EPOCH, "Right"));
            assertThat(new FindingsModel(
                                    window.context, DAY, ModelContext.KNOWN_NOW, List.of(accepted, findings.get(1)))
                            .mostPressing())
                    .as("a larger finding that no longer holds the run is passed over")
                    .contains(findings.get(1));
            model.choose(findings.get(0));
            assertThat(model.lines.get().get("This day")).hasSize(48).containsOnly(new BigDecimal("1000.000"));
            assertThat(model.lines.get().get("Usual")).hasSize(48).containsOnly(new BigDecimal("100.000"));
            model.query(findings.get(0), "Is this right?").apply(Progress.NONE);
            assertThat(model.accept(model.openLike(findings.get(0)), "Both are right")
                            .apply(Progress.NONE))
                    .isEqualTo("2 findings accepted.");
        }
        assertThat(bench.sent("NOTICE_COLA"))
                .singleElement()
                .asString()
                .contains(SmallMarket.ONE, "48,000 kWh", "Is this right?")
                .doesNotContain(SmallMarket.TWO);
    }
}
