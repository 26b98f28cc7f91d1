package hhda.training;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.BmUnit;
import hhda.market.GspGroup;
import hhda.market.Market;
import hhda.market.ParticipantId;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.testing.Bench;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoStandingFilesTest {
    @Test
    void everySupplierHasTwoBmUnitsInEachGroupButOne(@TempDir Path scratch) throws IOException {
        Bench bench = new Bench(scratch);
        DemoPortfolio portfolio = DemoPortfolio.demo(bench.host().today());
        Path mdd = Files.createDirectory(scratch.resolve("mdd"));
        new DemoStandingFiles(portfolio).writeMdd(mdd, Market.HH);
        bench.ok("init", "--participant", DemoParticipants.AGGREGATOR);
        bench.ok("set", "test-flag", portfolio.testFlag(), "--reason", "Fictional");
        bench.ok("receive", mdd.toString());
        try (Workspace workspace = bench.open()) {
            List<StandingRow> units = workspace.standing().list(StandingKind.BM_UNIT, "", null).all().stream()
                    .map(StandingRowWithOrigin::row)
                    .toList();
            StandingData standing = new StandingData(kind -> units);
            assertThat(units).hasSize(38);
            assertThat(standing.baseBmUnit(new ParticipantId("LARK"), new GspGroup("_C"), portfolio.firstDay()))
                    .contains(new BmUnit("2__CLARK000"));
            assertThat(standing.isBmUnit(
                            new BmUnit("2__FSWFT001"),
                            new ParticipantId("SWFT"),
                            new GspGroup("_F"),
                            portfolio.firstDay()))
                    .isTrue();
            assertThat(standing.baseBmUnit(new ParticipantId("SWFT"), new GspGroup("_H"), portfolio.firstDay()))
                    .isEmpty();
        }
    }
}
