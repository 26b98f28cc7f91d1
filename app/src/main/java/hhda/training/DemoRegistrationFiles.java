package hhda.training;

import hhda.flow.FlowWriter;
import hhda.market.MarketRole;
import hhda.market.Participant;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fictional registration services' D0209 files: the take-on, then changes, some of which fail. */
final class DemoRegistrationFiles {
    private final DemoPortfolio portfolio;
    private final DemoFlowWriter files;
    private final DemoParticipants.Distributor distributor;
    private final LocalDate change;
    private int instruction;

    DemoRegistrationFiles(DemoPortfolio portfolio, DemoFlowWriter files, DemoParticipants.Distributor distributor) {
        this.portfolio = portfolio;
        this.files = files;
        this.distributor = distributor;
        this.change = portfolio.changeDay();
    }

    /** File 1 appoints us to every site, by one refresh or by an instruction each. */
    Path takeOn(boolean asRefresh) {
        return file(1, portfolio.firstDay().minusDays(1), out -> {
            if (asRefresh) {
                out.record("ZIN", ++instruction, type("08"), null, "R", distributor.id())
                        .record("ISD", portfolio.firstDay().minusYears(25));
            }
            sites().forEach(site -> {
                if (asRefresh) {
                    out.record("MSH", site.mpan());
                } else {
                    heading(out, "01", site, start(site));
                }
                first(out, site);
            });
        });
    }

    /** Files 2 and 3: the changes, and then a correction to one of them. */
    void changes() {
        Set<DemoSiteTrait> changing = EnumSet.range(DemoSiteTrait.CHANGES_SUPPLIER, DemoSiteTrait.BAD_STATUS);
        changing.removeAll(Set.of(DemoSiteTrait.LONG_HISTORY, DemoSiteTrait.ONE_DAY));
        file(
                2,
                change,
                out -> sites().filter(site -> changing.contains(site.quirk())).forEach(site -> change(out, site)));
        file(3, portfolio.lastDay(), out -> {
            restate(out);
            sites().filter(site -> site.quirk() == DemoSiteTrait.CORRECTED)
                    .forEach(site -> heading(out, "05", site, change.minusDays(3))
                            .record("EST", site.registered(), site.registered(), "E")
                            .record("EST", site.registered(), change, "D"));
        });
    }

    /** A file that says again what is already held. */
    Path restatement(int number) {
        return file(number, portfolio.lastDay(), this::restate);
    }

    private void restate(FlowWriter out) {
        DemoPortfolio.Site site = sites().filter(each -> each.quirk() == DemoSiteTrait.NONE)
                .findFirst()
                .orElseThrow();
        heading(out, "06", site, site.registered()).record("GGP", site.registered(), distributor.gspGroup());
    }

    private Stream<DemoPortfolio.Site> sites() {
        return portfolio.sites().filter(site -> site.distributor().equals(distributor));
    }

    private Path file(int number, LocalDate created, Consumer<FlowWriter> records) {
        return files.write(
                "D0209_" + distributor.id() + "_" + number,
                "D0209",
                new Participant(MarketRole.SMRA, distributor.id()),
                created,
                out -> records.accept(out.record("ZPI", number)));
    }

    private FlowWriter heading(FlowWriter out, String code, DemoPortfolio.Site site, LocalDate significant) {
        return out.record("ZIN", ++instruction, type(code), site.mpan(), null, null)
                .record("ISD", significant);
    }

    private String type(String code) {
        return files.market().typePrefix() + code;
    }

    /** A registration's measurement class and, in the non half hourly market, its profile class and SSC. */
    private FlowWriter classes(FlowWriter out, DemoPortfolio.Site site, LocalDate from, String halfHourlyClass) {
        if (!files.market().hasProfileClasses()) {
            return out.record("MCL", from, from, halfHourlyClass);
        }
        return out.record("PSS", from, from, DemoNhhFiles.profileClass(site), DemoNhhFiles.ssc(site))
                .record("MCL", from, from, "A");
    }

    /** A refresh that has only the sites with no quirk, so that it fails for most of the others. */
    void partialRefresh(int number) {
        file(number, portfolio.lastDay(), out -> {
            out.record("ZIN", ++instruction, type("08"), null, "R", distributor.id())
                    .record("ISD", change);
            sites().filter(site -> site.quirk() == DemoSiteTrait.NONE)
                    .forEach(site -> first(out.record("MSH", site.mpan()), site));
        });
    }

    private LocalDate start(DemoPortfolio.Site site) {
        return site.quirk() == DemoSiteTrait.LONG_HISTORY
                ? portfolio.firstDay().minusYears(20).withDayOfMonth(1)
                : site.registered();
    }

    private void first(FlowWriter out, DemoPortfolio.Site site) {
        if (site.quirk() == DemoSiteTrait.LONG_HISTORY) {
            longHistory(out, site, start(site));
            return;
        }
        LocalDate from = site.registered();
        LocalDate to = switch (site.quirk()) {
            case NOT_EXPECTED -> portfolio.firstDay().minusDays(1);
            case ONE_DAY -> from;
            default -> null;
        };
        out.record("SUP", from, site.supplier(0))
                .record("DAA", from, from, to)
                .record("DCA", from, from, site.collector(0));
        classes(out, site, from, site.shape().measurementClass).record("EST", from, from, "E");
        if (site.quirk() == DemoSiteTrait.DE_ENERGISED || site.quirk() == DemoSiteTrait.DE_ENERGISED_BUT_DRAWING) {
            out.record("EST", from, portfolio.firstDay().minusDays(10), "D");
        }
        place(out, site, from);
    }

    /** Twenty years and five Suppliers, with a spell in the middle when another aggregator had it. */
    private void longHistory(FlowWriter out, DemoPortfolio.Site site, LocalDate origin) {
        List<LocalDate> starts =
                IntStream.of(0, 38, 95, 166, 214).mapToObj(origin::plusMonths).toList();
        IntStream.range(0, 5).forEach(i -> out.record("SUP", starts.get(i), site.supplier(i + 1)));
        for (int i = 0; i < 5; i++) {
            int monthsUnappointed = i == 2 ? 30 : 0;
            LocalDate end = i == 4
                    ? null
                    : starts.get(i + 1).minusMonths(monthsUnappointed).minusDays(1);
            out.record("DAA", starts.get(i), starts.get(i), end);
        }
        IntStream.range(0, 5).forEach(i -> out.record("DCA", starts.get(i), starts.get(i), site.collector(4 - i)));
        out.record("DCA", starts.get(1), starts.get(1).plusMonths(26), site.collector(1));
        IntStream.range(0, 5)
                .forEach(i -> classes(out, site, starts.get(i), i < 3 ? "C" : site.shape().measurementClass));
        starts.forEach(start -> out.record("EST", start, start, "E"));
        out.record("EST", starts.get(3), starts.get(3).plusMonths(14), "D")
                .record("EST", starts.get(3), starts.get(3).plusMonths(23), "E");
        out.record("LLF", origin, distributor.id(), DemoParticipants.Tariff.HIGH_VOLTAGE.id)
                .record("LLF", origin.plusMonths(110), distributor.id(), site.tariff().id)
                .record("GGP", origin, distributor.gspGroup());
    }

    private void place(FlowWriter out, DemoPortfolio.Site site, LocalDate from) {
        out.record("LLF", from, distributor.id(), site.tariff().id).record("GGP", from, distributor.gspGroup());
    }

    private void change(FlowWriter out, DemoPortfolio.Site site) {
        LocalDate from = site.registered();
        switch (site.quirk()) {
            case CHANGES_SUPPLIER, NO_COLLECTOR -> changeSupplier(out, site, site.supplier(1));
            case UNKNOWN_SUPPLIER -> changeSupplier(out, site, DemoParticipants.NEW_SUPPLIER);
            case CHANGES_COLLECTOR -> heading(out, "02", site, change).record("DCA", from, change, site.collector(1));
            case CHANGES_CLASS ->
                heading(out, "07", site, change)
                        .record("LLF", change, distributor.id(), DemoParticipants.Tariff.HIGH_VOLTAGE.id);
            case UNKNOWN_CLASS ->
                heading(out, "07", site, change).record("LLF", change, distributor.id(), DemoParticipants.NEW_CLASS);
            case CORRECTED ->
                heading(out, "05", site, change.minusDays(3)).record("EST", from, change.minusDays(3), "D");
            case BAD_STATUS -> heading(out, "05", site, change).record("EST", from, change, "X");
            case LEAVES -> heading(out, "01", site, change).record("DAA", from, from, change);
            case APPOINTMENT_LEFT_OUT -> heading(out, "01", site, change);
            default -> throw new IllegalArgumentException(site.quirk() + " is no change");
        }
    }

    private void changeSupplier(FlowWriter out, DemoPortfolio.Site site, String supplier) {
        LocalDate from = site.registered();
        String measurementClass = site.shape().measurementClass;
        heading(out, "01", site, change.minusDays(1))
                .record("SUP", from, site.supplier(0))
                .record("SUP", change, supplier)
                .record("DAA", from, from, change.minusDays(1))
                .record("DAA", change, change, null)
                .record("DCA", from, from, site.collector(0));
        if (site.quirk() != DemoSiteTrait.NO_COLLECTOR) {
            out.record("DCA", change, change, site.collector(0));
        }
        classes(classes(out, site, from, measurementClass), site, change, measurementClass)
                .record("EST", from, from, "E")
                .record("EST", change, change, "E");
        place(out, site, from);
    }
}
