package hhda.training;

import hhda.flow.FlowWriter;
import hhda.market.Direction;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fictional collectors' files for one Settlement Day: D0036, and D0380 for homes and cafes. */
final class DemoConsumptionFiles {
    private final DemoPortfolio portfolio;
    private final DemoFlowWriter files;
    private final LocalDate day;
    private final int periods;
    private final boolean changed;
    private final Map<LoadShape, double[]> levels = new EnumMap<>(LoadShape.class);

    DemoConsumptionFiles(DemoPortfolio portfolio, DemoFlowWriter files, LocalDate day) {
        SettlementDay clock = new SettlementDay(day);
        this.portfolio = portfolio;
        this.files = files;
        this.day = day;
        this.periods = clock.periods();
        this.changed = !day.isBefore(portfolio.changeDay());
        double cloud = 0.35 + 0.65 * new SplittableRandom(portfolio.seed() + day.toEpochDay()).nextDouble();
        for (LoadShape shape : LoadShape.values()) {
            levels.put(
                    shape,
                    IntStream.rangeClosed(1, periods)
                            .mapToDouble(period -> shape.level(
                                            day,
                                            clock.startOf(period).toLocalTime().toSecondOfDay() / 3600.0 + 0.25)
                                    * (shape.direction() == Direction.EXPORT ? cloud : 1))
                            .toArray());
        }
    }

    void write() {
        for (DemoParticipants.Party collector : DemoParticipants.COLLECTORS) {
            file("D0036", collector.id(), "", site -> !isSmart(site));
            file("D0380", collector.id(), "", DemoConsumptionFiles::isSmart);
            if (day.equals(portfolio.lastDay().minusDays(1))) {
                file("D0036", collector.id(), "_revised", site -> site.quirk() == DemoSiteTrait.REVISED);
            }
        }
    }

    private static boolean isSmart(DemoPortfolio.Site site) {
        return site.shape() == LoadShape.HOME || site.shape() == LoadShape.CAFE;
    }

    private void file(String flow, String collector, String revision, Predicate<DemoPortfolio.Site> which) {
        Supplier<Stream<DemoPortfolio.Site>> sites = () -> portfolio
                .sites()
                .filter(which)
                .filter(site -> sends(site) && sender(site).equals(collector));
        if (sites.get().findAny().isPresent()) {
            files.write(
                    flow + "_" + collector + "_" + DateTimeFormatter.BASIC_ISO_DATE.format(day) + revision,
                    flow,
                    new Participant(MarketRole.HHDC, collector),
                    day.plusDays(revision.isEmpty() ? 1 : 2),
                    out -> sites.get().forEach(site -> values(out, site, !revision.isEmpty())));
        }
    }

    private boolean sends(DemoPortfolio.Site site) {
        return switch (site.quirk()) {
            case MISSING -> !changed;
            case DE_ENERGISED -> false;
            case CORRECTED -> !changed;
            case LEAVES -> !day.isAfter(portfolio.changeDay());
            case ONE_DAY -> day.equals(site.registered());
            default -> true;
        };
    }

    private String sender(DemoPortfolio.Site site) {
        return site.collector(
                changed
                                && (site.quirk() == DemoSiteTrait.WRONG_COLLECTOR
                                        || site.quirk() == DemoSiteTrait.CHANGES_COLLECTOR)
                        ? 1
                        : 0);
    }

    private void values(FlowWriter out, DemoPortfolio.Site site, boolean revision) {
        DemoSiteTrait quirk = site.quirk();
        SplittableRandom random = new SplittableRandom(
                (portfolio.seed() * 31 + day.toEpochDay()) * 1_000_003 + site.index() + (revision ? 1 : 0));
        Direction direction = quirk == DemoSiteTrait.WRONG_DIRECTION
                ? site.shape().direction().opposite()
                : site.shape().direction();
        out.record(
                        "101",
                        site.mpan(),
                        direction.quantity(),
                        site.supplier(
                                quirk == DemoSiteTrait.WRONG_SUPPLIER
                                                || (changed && quirk == DemoSiteTrait.CHANGES_SUPPLIER)
                                        ? 1
                                        : 0))
                .record("102", day);
        String flag = !revision && (quirk == DemoSiteTrait.REVISED || random.nextInt(30) == 0) ? "E" : "A";
        double[] level = Objects.requireNonNull(levels.get(site.shape()));
        double peakWh = site.shape().peak * site.scale() * 1000;
        for (int i = 0; i < count(quirk); i++) {
            long wh = quirk == DemoSiteTrait.NEGATIVE && i == 3 && day.equals(portfolio.firstDay())
                    ? -400
                    : Math.round(peakWh * level[i % periods] * (0.9 + 0.2 * random.nextDouble()));
            out.record(isSmart(site) ? "65L" : "103", flag, BigDecimal.valueOf(wh, 3));
        }
    }

    private int count(DemoSiteTrait quirk) {
        if (quirk == DemoSiteTrait.PARTIAL && changed) {
            return periods * 2 / 3;
        }
        return quirk == DemoSiteTrait.TOO_MANY_VALUES && day.equals(portfolio.firstDay()) ? periods + 2 : periods;
    }
}
