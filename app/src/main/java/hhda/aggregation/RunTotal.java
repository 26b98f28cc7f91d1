package hhda.aggregation;

import hhda.market.BmUnit;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import hhda.market.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The finest total that a run keeps. Everything that it sends is a sum of these. */
public record RunTotal(Key key, PeriodSums series) {
    /**
     * What a total is of.
     *
     * @param bmUnit set only in GSP Groups whose totals go by BM Unit
     * @param lossClass set only for the measurement classes that are also reported by loss factor class
     */
    public record Key(
            GspGroup gspGroup,
            ParticipantId supplier,
            @Nullable BmUnit bmUnit,
            int componentClass,
            @Nullable LossClassId lossClass,
            Direction direction,
            boolean estimated,
            boolean loss) {
        public static final Comparator<Key> ORDER = Comparator.comparing(Key::gspGroup)
                .thenComparing(Key::supplier)
                .thenComparing(Key::bmUnit, Comparator.nullsFirst(Comparator.naturalOrder()))
                .thenComparingInt(Key::componentClass)
                .thenComparing(Key::lossClass, Comparator.nullsFirst(Comparator.naturalOrder()))
                .thenComparing(Key::direction)
                .thenComparing(Key::estimated)
                .thenComparing(Key::loss);

        /** Names the figure that it goes out in: "_C LARK class  9". */
        public String sentAs() {
            return gspGroup + " " + Objects.requireNonNullElse(bmUnit, supplier) + " class "
                    + (componentClass < 10 ? " " : "") + componentClass;
        }

        public String meaning() {
            return (estimated ? "Estimated " : "Actual ") + Words.key(direction) + (loss ? " losses" : "");
        }
    }

    public static PeriodSums sum(List<RunTotal> totals) {
        return totals.stream()
                .map(RunTotal::series)
                .reduce(new PeriodSums(totals.get(0).series().size()), PeriodSums::add);
    }

    public static <K extends Comparable<K>> SortedMap<K, List<RunTotal>> by(
            List<RunTotal> totals, Function<Key, K> part) {
        return totals.stream()
                .collect(Collectors.groupingBy(total -> part.apply(total.key()), TreeMap::new, Collectors.toList()));
    }
}
