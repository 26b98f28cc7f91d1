package hhda.aggregation.overtaken;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.SystemMovement;
import hhda.market.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** All that has overtaken a run. It is empty while the figures stand. */
public record FigureChanges(List<FigureChange> all) {
    public static final FigureChanges NONE = new FigureChanges(List.of());

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Unrounded. */
    public BigDecimal mwh(ToLongFunction<FigureChange> part) {
        return PeriodSums.toMwh(all.stream().mapToLong(part).sum());
    }

    public List<String> causes() {
        return all.stream()
                .flatMap(change -> change.causes().stream())
                .distinct()
                .sorted()
                .map(SystemMovement.Cause::phrase)
                .toList();
    }

    /** Such as "Revised data: import +4.8000 MWh." */
    public String sentence() {
        List<String> amounts = new ArrayList<>();
        addAmount(amounts, "import", FigureChange::importMilliWh);
        addAmount(amounts, "export", FigureChange::exportMilliWh);
        BigDecimal moved = mwh(FigureChange::movedMilliWh);
        if (moved.compareTo(mwh(FigureChange::importMilliWh)
                        .abs()
                        .add(mwh(FigureChange::exportMilliWh).abs()))
                > 0) {
            amounts.add(TotalsSummary.show(moved) + " of rises and falls by period, Supplier and GSP Group");
        }
        addAmount(amounts, "losses", FigureChange::lossMilliWh);
        addAmount(amounts, "disconnection volumes", FigureChange::disconnectedMilliWh);
        String effect = amounts.isEmpty() ? "the same energy is sent differently" : Words.list(amounts);
        return Words.capitalise(Words.list(causes())) + ": " + effect + ".";
    }

    private void addAmount(List<String> amounts, String name, ToLongFunction<FigureChange> part) {
        BigDecimal mwh = mwh(part);
        if (mwh.signum() != 0) {
            amounts.add(name + (mwh.signum() > 0 ? " up " : " down ") + TotalsSummary.show(mwh.abs()));
        }
    }
}
