package hhda.training;

import hhda.flow.FlowWriter;
import hhda.market.MarketRole;
import hhda.market.Participant;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the non half hourly demo has beyond instructions: profile classes and SSCs in MDD, and the collectors' D0019 files. */
record DemoNhhFiles(DemoPortfolio portfolio, DemoFlowWriter files) {
    private static final String UNRESTRICTED = "0393";
    private static final String DAY_AND_NIGHT = "0151";
    private static final Map<String, List<String>> REGIMES =
            new TreeMap<>(Map.of(UNRESTRICTED, List.of("00001"), DAY_AND_NIGHT, List.of("00043", "00210")));

    /** Every third site has two rates. Homes are in profile classes 1 and 2, and businesses in 3 and 4. */
    static int profileClass(DemoPortfolio.Site site) {
        return (site.shape() == LoadShape.HOME ? 1 : 3) + (site.index() % 3 == 0 ? 1 : 0);
    }

    static String ssc(DemoPortfolio.Site site) {
        return site.index() % 3 == 0 ? DAY_AND_NIGHT : UNRESTRICTED;
    }

    void writeMdd() throws IOException {
        String start = "01/04/1996";
        DemoStandingFiles.csv(
                files.folder().resolve("Profile_Class_1.csv"),
                List.of(
                        List.of(
                                "Profile Class ID",
                                "Profile Class Description",
                                "Effective From Settlement Date (PCLA)",
                                "Effective To Settlement Date (PCLA)"),
                        List.of("1", "Homes, one rate", start, ""),
                        List.of("2", "Homes, two rates", start, ""),
                        List.of("3", "Businesses, one rate", start, ""),
                        List.of("4", "Businesses, two rates", start, "")));
        DemoStandingFiles.csv(
                files.folder().resolve("Standard_Settlement_Configuration_1.csv"),
                List.of(
                        List.of(
                                "Standard Settlement Configuration ID",
                                "Standard Settlement Configuration Description",
                                "Effective From Settlement Date (SSC)",
                                "Effective To Settlement Date (SSC)"),
                        List.of(UNRESTRICTED, "One rate", start, ""),
                        List.of(DAY_AND_NIGHT, "Day and night", start, "")));
        DemoStandingFiles.csv(
                files.folder().resolve("Measurement_Requirement_1.csv"),
                Stream.concat(
                                Stream.of(List.of("Standard Settlement Configuration ID", "Time Pattern Regime ID")),
                                REGIMES.entrySet().stream()
                                        .flatMap(each ->
                                                each.getValue().stream().map(regime -> List.of(each.getKey(), regime))))
                        .toList());
    }

    void writeConsumption() {
        for (DemoParticipants.Party collector : DemoParticipants.COLLECTORS) {
            List<DemoPortfolio.Site> sites = portfolio
                    .sites()
                    .filter(site -> site.collector(0).equals(collector.id())
                            && site.quirk() != DemoSiteTrait.MISSING
                            && site.quirk() != DemoSiteTrait.ONE_DAY
                            && site.quirk() != DemoSiteTrait.LONG_HISTORY)
                    .toList();
            files.write(
                    "D0019_" + collector.id() + "_1",
                    "D0019",
                    new Participant(MarketRole.NHHDC, collector.id()),
                    portfolio.lastDay(),
                    out -> {
                        out.record("ZPI", 1);
                        IntStream.range(0, sites.size())
                                .forEach(i -> view(
                                        out.record(
                                                "ZIN",
                                                i + 1,
                                                "NH09",
                                                sites.get(i).mpan(),
                                                null,
                                                null),
                                        sites.get(i)));
                    });
        }
    }

    /** Two advances and then an EAC. A few collectors disagree with the service, or miss a regime and fail. */
    private void view(FlowWriter out, DemoPortfolio.Site site) {
        LocalDate start = site.registered();
        long third = ChronoUnit.DAYS.between(start, portfolio.firstDay()) / 3;
        out.record("ISD", start);
        for (int i = 0; i < 2; i++) {
            values(
                    out.record("AAH", start.plusDays(i * third), start.plusDays((i + 1) * third - 1)),
                    "AAD",
                    site,
                    0.94 + i * 0.09);
        }
        values(out.record("EAH", start.plusDays(2 * third)), "EAD", site, 1);
        out.record("REG", start, site.supplier(site.quirk() == DemoSiteTrait.WRONG_SUPPLIER ? 1 : 0))
                .record("PSC", start, profileClass(site), ssc(site))
                .record("IMC", start, "A")
                .record("GSP", start, site.distributor().gspGroup())
                .record("IES", start, "E");
    }

    private static void values(FlowWriter out, String group, DemoPortfolio.Site site, double change) {
        List<String> regimes = site.quirk() == DemoSiteTrait.PARTIAL
                ? List.of("00999")
                : Objects.requireNonNull(REGIMES.get(ssc(site)));
        double year = (site.shape() == LoadShape.HOME ? 3100 : 14_000) * site.scale() * change;
        IntStream.range(0, regimes.size())
                .forEach(i -> out.record(
                        group,
                        regimes.get(i),
                        BigDecimal.valueOf(Math.round(year * (regimes.size() == 1 ? 1 : 0.7 - 0.4 * i)))));
    }
}
