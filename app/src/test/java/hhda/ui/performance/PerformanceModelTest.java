package hhda.ui.performance;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.performance.PerformanceField;
import hhda.aggregation.performance.SiteSize;
import hhda.aggregation.performance.WorkedPortfolio;
import hhda.market.DateRange;
import hhda.market.SettlementCode;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures are added up by hand from the table in {@link WorkedPortfolio}. */
class PerformanceModelTest {
    private static final LocalDate LAST_DAY = LocalDate.of(2026, 6, 15);

    @TempDir
    Path scratch;

    private static PerformanceModel.Measured measured(PerformanceModel model) {
        return (PerformanceModel.Measured) model.overview.get();
    }

    private static List<String> rows(PerformanceModel model) {
        return measured(model).rows().stream()
                .map(row -> row.title() + " " + row.energy().percentActual())
                .toList();
    }

    private static void choose(PerformanceModel model, String title) {
        model.choose(measured(model).rows().stream()
                .filter(row -> row.title().equals(title))
                .findFirst()
                .orElseThrow());
    }

    private static List<String> systems(PerformanceModel model) {
        return model.chase.get().systems().stream()
                .map(each -> each.system().mpan() + " " + each.system().days() + " "
                        + each.system().estimatedWh() + " " + each.system().defaultWh() + " "
                        + each.after().percentActual())
                .toList();
    }

    private static PerformanceModel opened(ModelBench window) {
        PerformanceModel model = new PerformanceModel(window.context);
        model.refresh();
        return model;
    }

    @Test
    void itOpensOnTheLatestFourWeeksAndFindsTheFewestSystemsToChase() {
        try (ModelBench window = new ModelBench(WorkedPortfolio.in(scratch))) {
            PerformanceModel model = opened(window);
            assertThat(measured(model).code()).isEqualTo(SettlementCode.SF);
            assertThat(measured(model).days()).isEqualTo(new DateRange(LocalDate.of(2026, 5, 19), LAST_DAY));
            assertThat(rows(model)).containsExactly("All 98.07", "SUPA 98.05", "SUPB 100.00");
            assertThat(systems(model)).isEmpty();

            // SUPA is 1,017.08 kWh short. One of the two with 960 kWh is not enough, and the 172 kWh of defaults is not
            // needed.
            choose(model, "SUPA");
            assertThat(systems(model))
                    .containsExactly(
                            WorkedPortfolio.GUESSED + " 2 960000 0 98.95", WorkedPortfolio.MOVES + " 1 960000 0 99.84");
            model.chooseCode(SettlementCode.R1);
            assertThat(systems(model)).containsExactly(WorkedPortfolio.MOVES + " 1 960000 0 99.84");
            model.chooseDays(LAST_DAY, LAST_DAY);
            assertThat(model.chase.get()).isEqualTo(PerformanceModel.Chase.saying("SUPA meets the standard of 99%."));

            model.chooseDays(null, LAST_DAY);
            model.groupBy(PerformanceField.COLLECTOR);
            choose(model, "COLB");
            assertThat(systems(model)).containsExactly(WorkedPortfolio.SHORT + " 1 172000 172000 100.00");
            assertThat(window.failures).isEmpty();
        }
    }

    @Test
    void aRowWithNoSingleStandardSaysWhy() {
        try (ModelBench window = new ModelBench(WorkedPortfolio.in(scratch))) {
            PerformanceModel model = opened(window);
            model.chooseSize(Optional.empty());
            choose(model, "SUPB");
            assertThat(model.chase.get().sentence()).startsWith("Each size of site has its own standard");
            model.chooseSize(Optional.of(SiteSize.SMALL));
            assertThat(model.chase.get().sentence()).isEqualTo("These sites have no standard at SF.");
            model.chooseSize(Optional.of(SiteSize.OTHER));
            assertThat(rows(model)).isEmpty();
            model.chooseDays(LAST_DAY, LAST_DAY.minusDays(1));
            assertThat(model.overview.get())
                    .isEqualTo(new PerformanceModel.Refused("The end, 14 Jun 2026, is before the start, 15 Jun 2026."));
        }
    }

    @Test
    void eachDayIsFollowedToItsLatestRunEvenOnceItIsArchived() {
        Bench bench = WorkedPortfolio.in(scratch);
        WorkedPortfolio.archive(bench);
        try (ModelBench window = new ModelBench(bench)) {
            PerformanceModel model = opened(window);
            choose(model, "SUPA");
            assertThat(model.chase.get().sentence()).contains("is in the archive june.zip");
            assertThat(model.improvement.get().days())
                    .as("it is not read until it is on show")
                    .isEmpty();
            model.showImprovement(true);
            assertThat(model.improvement.get().days())
                    .map(day ->
                            day.day() + " " + day.percentAt(SettlementCode.SF) + " " + day.percentAt(SettlementCode.R2)
                                    + " " + day.percentAt(SettlementCode.RF) + " " + day.gain())
                    .containsExactly("2026-06-14 97.03 null 97.91 0.88", "2026-06-15 99.10 null 100.00 0.90");
            assertThat(window.failures).isEmpty();
        }
    }

    @Test
    void withNoSfRunAndNoLargeSitesItOpensOnWhatThereIs() {
        Bench bench = Bench.withMdd(scratch);
        String[] home = Stream.of(Flow.registration("SUPA"))
                .map(record -> record.replace("MCL|20260101|20260101|C", "MCL|20260101|20260101|F"))
                .toArray(String[]::new);
        bench.receive(
                Flow.instructions("DIST", 1).instruction(1, "HH01", SmallMarket.ONE, "20260101", home),
                SmallMarket.usualData());
        SmallMarket.run(bench, "SF", "--trial");
        try (ModelBench window = new ModelBench(bench)) {
            PerformanceModel model = opened(window);
            assertThat(model.overview.get()).isInstanceOf(PerformanceModel.NothingSent.class);
            SmallMarket.run(bench, "II");
            model.refresh();
            assertThat(measured(model).code()).isEqualTo(SettlementCode.II);
            assertThat(rows(model)).containsExactly("All 100.00", "SUPA 100.00");
        }
    }
}
