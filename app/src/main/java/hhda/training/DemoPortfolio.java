package hhda.training;

import hhda.market.Mpan;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fictional portfolio. Every site follows from the seed and its index, so any size takes no memory.
 *
 * @param days how many Settlement Days have data, up to the last
 */
public record DemoPortfolio(long seed, int systems, LocalDate lastDay, int days, String testFlag) {
    private static final List<LoadShape> MIX = Stream.of(
                    Collections.nCopies(28, LoadShape.OFFICE),
                    Collections.nCopies(24, LoadShape.SHOP),
                    Collections.nCopies(10, LoadShape.FACTORY),
                    Collections.nCopies(1, LoadShape.WORKS),
                    Collections.nCopies(12, LoadShape.CAFE),
                    Collections.nCopies(14, LoadShape.HOME),
                    Collections.nCopies(2, LoadShape.STREET_LIGHTS),
                    Collections.nCopies(7, LoadShape.ROOF_SOLAR),
                    Collections.nCopies(2, LoadShape.SOLAR_FARM))
            .flatMap(List::stream)
            .toList();

    /** One Metering System as it was first registered. */
    record Site(
            int index,
            Mpan mpan,
            DemoParticipants.Distributor distributor,
            LoadShape shape,
            double scale,
            int supplierIndex,
            int collectorIndex,
            LocalDate registered,
            DemoSiteTrait quirk) {
        /** The first Supplier, or the one so many changes later. */
        String supplier(int changes) {
            return DemoParticipants.SUPPLIERS
                    .get((supplierIndex + changes) % DemoParticipants.SUPPLIERS.size())
                    .id();
        }

        String collector(int changes) {
            return DemoParticipants.COLLECTORS
                    .get((collectorIndex + changes) % DemoParticipants.COLLECTORS.size())
                    .id();
        }

        DemoParticipants.Tariff tariff() {
            return switch (quirk) {
                case NO_LOSS_FACTORS -> DemoParticipants.Tariff.UNPUBLISHED;
                case CLASS_WITHDRAWN -> DemoParticipants.Tariff.WITHDRAWN;
                default -> shape.tariff;
            };
        }
    }

    /** The demo's: the fortnight up to yesterday. Its test flag keeps its files out of Settlement. */
    public static DemoPortfolio demo(LocalDate today) {
        return new DemoPortfolio(503, 2000, today.minusDays(1), 14, "TR01");
    }

    LocalDate firstDay() {
        return lastDay.minusDays(days - 1L);
    }

    /** When the changes that later instructions tell of take effect. */
    LocalDate changeDay() {
        return lastDay.minusDays(days / 3);
    }

    Stream<Site> sites() {
        return IntStream.range(0, systems).mapToObj(this::site);
    }

    Site site(int index) {
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + index);
        DemoParticipants.Distributor distributor =
                DemoParticipants.DISTRIBUTORS.get(index % DemoParticipants.DISTRIBUTORS.size());
        DemoSiteTrait quirk = DemoSiteTrait.of(index);
        LoadShape shape = MIX.get(random.nextInt(MIX.size()));
        if (quirk != DemoSiteTrait.NONE) {
            shape = index % 2 == 0 ? LoadShape.OFFICE : LoadShape.SHOP;
        }
        LocalDate registered = firstDay().minusMonths(2L + random.nextInt(60)).withDayOfMonth(1);
        return new Site(
                index,
                Mpan.withCheckDigit(distributor.shortCode() * 10_000_000_000L + 1_000_000 + index * 37L),
                distributor,
                shape,
                0.5 + random.nextDouble(),
                Math.min(
                        random.nextInt(DemoParticipants.SUPPLIERS.size()),
                        random.nextInt(DemoParticipants.SUPPLIERS.size() + 2)),
                random.nextInt(DemoParticipants.COLLECTORS.size()),
                quirk == DemoSiteTrait.ONE_DAY ? changeDay() : registered,
                quirk);
    }
}
