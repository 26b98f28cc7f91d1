package hhda.aggregation;

import hhda.market.Direction;
import hhda.market.LossClassId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The finest total that a run keeps. Everything that it sends is a sum of these. */
public record Total(Key key, Series series) {
    /**
     * What a total is of.
     *
     * @param lossClass set only for the measurement classes that are also reported by loss factor class
     */
    public record Key(
            String gspGroup,
            String supplier,
            int componentClass,
            @Nullable LossClassId lossClass,
            Direction direction,
            boolean estimated,
            boolean loss) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::gspGroup)
                .thenComparing(Key::supplier)
                .thenComparingInt(Key::componentClass)
                .thenComparing(key -> Objects.requireNonNullElse(key.lossClass(), new LossClassId("", "")))
                .thenComparing(Key::direction)
                .thenComparing(Key::estimated)
                .thenComparing(Key::loss);
    }

    public static Series sum(List<Total> totals) {
        return totals.stream()
                .map(Total::series)
                .reduce(new Series(totals.get(0).series().size()), Series::add);
    }
}
