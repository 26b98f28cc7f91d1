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
public record Portfolio(long seed, int systems, LocalDate lastDay, int days, String testFlag) {
    private static final List<Shape> MIX = Stream.of(
                    Collections.nCopies(28, Shape.OFFICE),
                    Collections.nCopies(24, Shape.SHOP),
                    Collections.nCopies(10, Shape.FACTORY),
                    Collections.nCopies(1, Shape.WORKS),
                    Collections.nCopies(12, Shape.CAFE),
                    Collections.nCopies(14, Shape.HOME),
                    Collections.nCopies(2, Shape.STREET_LIGHTS),
                    Collections.nCopies(7, Shape.ROOF_SOLAR),
                    Collections.nCopies(2, Shape.SOLAR_FARM))
            .flatMap(List::stream)
            .toList();

    /** One Metering System as it was first registered. */
    record Site(
            int index,
            Mpan mpan,
            Cast.Distributor distributor,
            Shape shape,
            double scale,
            int supplierIndex,
            int collectorIndex,
            LocalDate registered,
            Quirk quirk) {
        /** The first Supplier, or the one so many changes later. */
        String supplier(int changes) {
            return Cast.SUPPLIERS
                    .get((supplierIndex + changes) % Cast.SUPPLIERS.size())
                    .id();
        }

        String collector(int changes) {
            return Cast.COLLECTORS
                    .get((collectorIndex + changes) % Cast.COLLECTORS.size())
                    .id();
        }

        Cast.Tariff tariff() {
            return quirk == Quirk.NO_LOSS_FACTORS
                    ? Cast.Tariff.UNPUBLISHED
                    : quirk == Quirk.CLASS_WITHDRAWN ? Cast.Tariff.WITHDRAWN : shape.tariff;
        }
    }

    /** The demo's: the fortnight up to yesterday. Its test flag keeps its files out of Settlement. */
    public static Portfolio demo(LocalDate today) {
        return new Portfolio(503, 2000, today.minusDays(1), 14, "TR01");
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
        Cast.Distributor distributor = Cast.DISTRIBUTORS.get(index % Cast.DISTRIBUTORS.size());
        Quirk quirk = Quirk.of(index);
        Shape shape = MIX.get(random.nextInt(MIX.size()));
        LocalDate registered = firstDay().minusMonths(2L + random.nextInt(60)).withDayOfMonth(1);
        return new Site(
                index,
                Mpan.withCheckDigit(distributor.shortCode() * 10_000_000_000L + 1_000_000 + index * 37L),
                distributor,
                quirk == Quirk.NONE ? shape : index % 2 == 0 ? Shape.OFFICE : Shape.SHOP,
                0.5 + random.nextDouble(),
                Math.min(random.nextInt(Cast.SUPPLIERS.size()), random.nextInt(Cast.SUPPLIERS.size() + 2)),
                random.nextInt(Cast.COLLECTORS.size()),
                quirk == Quirk.ONE_DAY ? changeDay() : registered,
                quirk);
    }
}
