package hhda.training;

import hhda.flow.FlowWriter;
import hhda.market.Direction;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import hhda.standing.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the fictional Suppliers and the SVAA ask for, and a demand control event on the last day but one. */
record DemoRequestFiles(DemoPortfolio portfolio, DemoFlowWriter files) {
    private static final Participant SVAA = Settings.DEFAULTS.svaa();
    /** One site in so many is asked about. */
    private static final int ASKED = 150;

    private List<DemoPortfolio.Site> plain(int from) {
        return portfolio
                .sites()
                .filter(site -> site.quirk() == DemoSiteTrait.NONE
                        && (site.index() - 26) % ASKED >= from
                        && (site.index() - 26) % ASKED < from + 4)
                .toList();
    }

    private static Map<String, List<DemoPortfolio.Site>> by(
            Stream<DemoPortfolio.Site> sites, Function<DemoPortfolio.Site, String> party) {
        return sites.collect(Collectors.groupingBy(party, TreeMap::new, Collectors.toList()));
    }

    private void fromSuppliers(
            String flow, Stream<DemoPortfolio.Site> sites, BiConsumer<FlowWriter, List<DemoPortfolio.Site>> records) {
        by(sites, site -> site.supplier(0))
                .forEach((supplier, own) -> files.write(
                        flow + "_" + supplier,
                        flow,
                        new Participant(MarketRole.SUPPLIER, supplier),
                        portfolio.firstDay().minusDays(3),
                        out -> records.accept(out, own)));
    }

    void write() {
        // Each Supplier offers its own sites, and one that is never registered.
        fromSuppliers(
                "D0153",
                Stream.concat(
                        portfolio.sites(),
                        IntStream.range(0, 8).mapToObj(i -> portfolio.site(portfolio.systems() + 100 + i))),
                (out, own) -> own.forEach(site -> out.record(
                                "312",
                                site.mpan(),
                                site.registered(),
                                site.registered(),
                                "HH-" + site.supplier(0),
                                null)
                        .record("313", "AGG", "STD")));
        fromSuppliers(
                "D0151",
                Stream.concat(
                        portfolio.sites().filter(site -> site.quirk() == DemoSiteTrait.LEAVES),
                        plain(0).stream().limit(1)),
                (out, own) -> own.forEach(site -> out.record("297", site.mpan(), site.registered(), "CA", null)
                        .record("300", portfolio.changeDay())));
        fromSuppliers("D0354", plain(0).stream(), (out, own) -> reporting(out, own, portfolio.firstDay()));
        List<DemoPortfolio.Site> watched = plain(4);
        files.write(
                "D0354_CAPG",
                "D0354",
                SVAA,
                portfolio.firstDay(),
                out -> reporting(out, watched, portfolio.changeDay().minusDays(1)));
        files.write(
                "D0391_CAPG",
                "D0391",
                SVAA,
                portfolio.lastDay(),
                out -> out.record("733", 1)
                        .record(
                                "81M",
                                1,
                                watched.get(0).mpan(),
                                portfolio.firstDay().minusDays(7))
                        .record("81M", 2, plain(8).get(0).mpan(), portfolio.firstDay()));
        disconnection();
    }

    /** The last instruction is for a date before the site was ours, and is rejected. */
    private static void reporting(FlowWriter out, List<DemoPortfolio.Site> sites, LocalDate from) {
        out.record("13I", 1);
        IntStream.range(0, sites.size())
                .forEach(i -> out.record("14I", i + 1, sites.get(i).mpan(), from, null, null));
        out.record(
                "14I",
                sites.size() + 1,
                sites.get(0).mpan(),
                sites.get(0).registered().minusYears(1),
                null,
                null);
    }

    /** These are accepted only if they are delivered before the change day's Gate Closure. The last of each file names no real unit. */
    void writeAllocations() {
        fromSuppliers("D0297", plain(0).stream(), (out, own) -> {
            out.record("44C", 1);
            IntStream.range(0, own.size())
                    .forEach(i -> out.record(
                            "45C",
                            i + 1,
                            own.get(i).mpan(),
                            "2_" + own.get(i).distributor().gspGroup()
                                    + own.get(i).supplier(0) + "001",
                            portfolio.changeDay()));
            out.record("45C", own.size() + 1, own.get(0).mpan(), "2__CNONE009", portfolio.changeDay());
        });
    }

    private void disconnection() {
        SettlementDay day = new SettlementDay(portfolio.lastDay().minusDays(1));
        by(plain(8).stream().filter(site -> site.shape().direction() == Direction.IMPORT), site -> site.collector(0))
                .forEach((collector, own) -> files.write(
                        "D0375_" + collector,
                        "D0375",
                        new Participant(MarketRole.HHDC, collector),
                        portfolio.lastDay(),
                        out -> {
                            out.record(
                                    "61K",
                                    "DCE-1",
                                    day.startOf(35).toInstant(),
                                    day.startOf(38).toInstant());
                            for (DemoPortfolio.Site site : own) {
                                out.record("62K", site.mpan(), "AI", site.supplier(0))
                                        .record("63K", day.date());
                                IntStream.rangeClosed(1, day.periods())
                                        .forEach(period -> out.record(
                                                "64K",
                                                BigDecimal.valueOf(
                                                        period >= 35 && period < 38
                                                                ? Math.round(site.shape().peak * site.scale() * 6)
                                                                : 0,
                                                        1)));
                            }
                        }));
    }
}
