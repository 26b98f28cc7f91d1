package hhda.training;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import hhda.flow.FlowWriter;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import hhda.standing.Settings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The fictional portfolio's MDD export and loss factors. */
record DemoStandingFiles(DemoPortfolio portfolio) {
    private static final String START = "01/04/1996";
    private static final Participant MDD_AGENT = new Participant(new MarketRole("U"), "ZMDD");

    void writeMdd(Path folder, Market market) throws IOException {
        List<List<String>> participants =
                new ArrayList<>(List.of(List.of("Market Participant ID", "Market Participant Name")));
        List<List<String>> roles = new ArrayList<>(List.of(List.of(
                "Market Participant ID",
                "Market Participant Role Code",
                "Effective From Date (MPR)",
                "Effective To Date (MPR)",
                "Distributor Short Code")));
        List<List<String>> classes = new ArrayList<>(List.of(List.of(
                "Market Participant ID",
                "Line Loss Factor Class ID",
                "Effective From Settlement Date (LLFC)",
                "Line Loss Factor Class Description",
                "MS Specific LLF Class Indicator",
                "Effective To Settlement Date (LLFC)")));
        BiConsumer<DemoParticipants.Party, String> add = (party, role) -> {
            participants.add(List.of(party.id(), party.name() + " (fictional)"));
            roles.add(List.of(party.id(), role, START, "", ""));
        };
        add.accept(
                new DemoParticipants.Party(DemoParticipants.AGGREGATOR, "Demo Aggregation"),
                market.aggregator().code());
        add.accept(
                new DemoParticipants.Party(MDD_AGENT.id().text(), "Demo Market Data"),
                MDD_AGENT.role().code());
        add.accept(new DemoParticipants.Party(Settings.DEFAULTS.svaa().id().text(), "Demo SVAA"), "G");
        DemoParticipants.SUPPLIERS.forEach(supplier -> add.accept(supplier, "X"));
        DemoParticipants.COLLECTORS.forEach(
                collector -> add.accept(collector, market.collector().code()));
        String withdrawn = DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT)
                .format(portfolio.firstDay().minusDays(1));
        for (DemoParticipants.Distributor distributor : DemoParticipants.DISTRIBUTORS) {
            add.accept(new DemoParticipants.Party(distributor.id(), distributor.name()), "P");
            roles.add(List.of(distributor.id(), "R", START, "", Integer.toString(distributor.shortCode())));
            for (DemoParticipants.Tariff tariff : DemoParticipants.Tariff.values()) {
                classes.add(List.of(
                        distributor.id(),
                        tariff.id,
                        START,
                        tariff.description,
                        tariff.indicator,
                        tariff == DemoParticipants.Tariff.WITHDRAWN ? withdrawn : ""));
            }
        }
        csv(folder.resolve("Market_Participant_1.csv"), participants);
        csv(folder.resolve("Market_Participant_Role_1.csv"), roles);
        csv(folder.resolve("Line_Loss_Factor_Class_1.csv"), classes);
        if (market.aggregates()) {
            writeBmUnits(new DemoFlowWriter(folder, portfolio.testFlag()));
        }
    }

    private void writeBmUnits(DemoFlowWriter files) {
        LocalDate published = portfolio.firstDay().minusMonths(2);
        LocalDate start = LocalDate.of(2001, 3, 27);
        files.write("D0299_" + MDD_AGENT.id(), "D0299", MDD_AGENT, published, out -> {
            out.record("MDD", 1, published);
            for (DemoParticipants.Distributor distributor : DemoParticipants.DISTRIBUTORS) {
                String group = distributor.gspGroup();
                out.record("GSG", group, distributor.name());
                for (DemoParticipants.Party supplier : DemoParticipants.SUPPLIERS) {
                    // One Supplier lacks units in one group, so that a run has something to exclude.
                    if (!(supplier.id().equals("SWFT") && group.equals("_H"))) {
                        out.record("SUP", supplier.id());
                        out.record("BMR", "2_" + group + supplier.id() + "000", start, null, true);
                        out.record("BMR", "2_" + group + supplier.id() + "001", start, null, false);
                    }
                }
            }
        });
    }

    static void csv(Path file, List<List<String>> rows) throws IOException {
        try (CsvWriter out = CsvWriter.builder()
                .quoteStrategy(QuoteStrategies.ALWAYS)
                .lineDelimiter(LineDelimiter.LF)
                .build(file)) {
            rows.forEach(out::writeRecord);
        }
    }

    void writeLossFactors(DemoFlowWriter files) {
        for (DemoParticipants.Distributor distributor : DemoParticipants.DISTRIBUTORS) {
            files.write(
                    "D0265_" + distributor.id(),
                    "D0265",
                    new Participant(MarketRole.DISTRIBUTOR, distributor.id()),
                    portfolio.firstDay().minusMonths(2),
                    out -> {
                        out.record("DIS", distributor.id());
                        for (DemoParticipants.Tariff tariff : DemoParticipants.Tariff.values()) {
                            if (tariff.byDay > 0) {
                                out.record("LLF", tariff.id);
                                portfolio
                                        .firstDay()
                                        .datesUntil(portfolio.lastDay().plusDays(2))
                                        .forEach(day -> day(out, tariff, distributor, day));
                            }
                        }
                    });
        }
    }

    private static void day(
            FlowWriter out, DemoParticipants.Tariff tariff, DemoParticipants.Distributor distributor, LocalDate date) {
        SettlementDay day = new SettlementDay(date);
        out.record("SDT", date);
        for (int period = 1; period <= day.periods(); period++) {
            int hour = day.startOf(period).getHour();
            int peak = hour >= 16 && hour < 19 && date.getDayOfWeek().getValue() <= 5 ? 8 : 0;
            out.record(
                    "SPL",
                    period,
                    BigDecimal.valueOf(
                            (hour < 7 ? tariff.byNight : tariff.byDay + peak) + distributor.shortCode() % 4L, 3));
        }
    }
}
