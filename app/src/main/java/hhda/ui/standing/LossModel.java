package hhda.ui.standing;

import hhda.market.DateRange;
import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.paging.PagedQuery;
import hhda.standing.losses.LossFactorGap;
import hhda.standing.losses.LossFactorStore;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.StandingDataService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What the Loss factors tab shows: one class's day, and the days that lack factors. */
final class LossModel {
    final ObjectProperty<SortedMap<String, List<String>>> classes = new SimpleObjectProperty<>(new TreeMap<>());
    final ObjectProperty<Optional<Chosen>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final StandingDataService standing;
    private final LatestRead held;
    private final LatestRead day;

    record Chosen(LossClassId id, LocalDate day, Optional<LossFactorStore.Day> held) {
        List<BigDecimal> factors() {
            return held.stream()
                    .flatMap(each -> each.thousandths().stream())
                    .map(factor -> BigDecimal.valueOf(factor, 3))
                    .toList();
        }

        List<Factor> periods() {
            List<BigDecimal> factors = factors();
            return IntStream.rangeClosed(1, factors.size())
                    .mapToObj(period -> new Factor(
                            period, new SettlementDay(day).startOf(period).toLocalTime(), factors.get(period - 1)))
                    .toList();
        }
    }

    record Factor(int period, LocalTime start, BigDecimal value) {}

    LossModel(ModelContext context) {
        this.standing = context.workspace().standing();
        this.held = new LatestRead(context);
        this.day = new LatestRead(context);
    }

    void refresh(Runnable then) {
        held.run(standing::classesWithFactors, read -> {
            classes.set(read);
            then.run();
        });
    }

    void choose(LossClassId id, LocalDate date) {
        day.run(() -> Optional.of(new Chosen(id, date, standing.lossFactors(id, date))), chosen::set);
    }

    /** The days to look for gaps in, unless a date is missing or they are out of order. */
    static Optional<DateRange> daysBetween(@Nullable LocalDate first, @Nullable LocalDate last) {
        if (first == null || last == null || last.isBefore(first)) {
            return Optional.empty();
        }
        return Optional.of(new DateRange(first, last));
    }

    Supplier<PagedQuery<LossFactorGap>> gaps(DateRange days) {
        return () -> PagedQuery.of(standing.lossGaps(days));
    }
}
