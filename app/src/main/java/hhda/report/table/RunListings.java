package hhda.report.table;

import hhda.aggregation.Run;
import hhda.aggregation.Series;
import hhda.aggregation.Summary;
import hhda.aggregation.explain.Explanation;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.aggregation.run.Timetable;
import hhda.market.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that explain runs and say which are due. Their keys are a public interface. */
public final class RunListings {
    public static final List<Column<Explanation.Share>> SHARES = List.of(
            Column.of("mpan", "MPAN", Explanation.Share::mpan),
            Column.number("mwh", "Its share, MWh", share -> Series.toMwh(share.milliWh())),
            Column.number("kwh", "Value, kWh", share -> BigDecimal.valueOf(share.wh(), 3)),
            Column.of(
                    "factor",
                    "Factor",
                    share -> Stream.of(share.factors().first(), share.factors().last())
                            .distinct()
                            .map(factor -> BigDecimal.valueOf(factor, 3).toString())
                            .collect(Collectors.joining(" to "))),
            Column.number("lossKwh", "Loss, kWh", share -> BigDecimal.valueOf(share.lossMilliWh(), 6)),
            Column.of("classes", "Class", share -> List.copyOf(share.classes())),
            Column.of("files", "From files", share -> List.copyOf(share.files())),
            Column.number("defaults", "Defaulted", Explanation.Share::defaults),
            Column.number("factorFile", "Factor file", Explanation.Share::factorFile));

    private RunListings() {}

    public static List<Column<Timetable.Slot>> slots(LocalDate today) {
        return List.of(
                Column.of("date", "Day", Timetable.Slot::day),
                Column.of("code", "Code", Timetable.Slot::code),
                Column.of("deadline", "Due by", Timetable.Slot::deadline),
                Column.of("estimated", "Estimated", Timetable.Slot::estimated),
                Column.of("state", "State", slot -> Words.key(slot.state(today))),
                Column.number(
                        "run",
                        "Run",
                        slot -> Optional.ofNullable(slot.run()).map(Run::number).orElse(null)));
    }

    /** The columns of a withdrawal's changes, by day or by Metering System. */
    public static <K> List<Column<WithdrawalEffect.Change<K>>> changes(
            String key, String title, String countKey, String countTitle) {
        return List.of(
                Column.of(key, title, WithdrawalEffect.Change::subject),
                Column.number(countKey, countTitle, WithdrawalEffect.Change::count),
                Column.number("beforeMwh", "Before, MWh", change -> Summary.rounded(change.beforeMwh())),
                Column.number("afterMwh", "After, MWh", change -> Summary.rounded(change.afterMwh())),
                Column.number("changeMwh", "Change, MWh", change -> Summary.rounded(change.changeMwh())),
                Column.number("lossChangeMwh", "Losses, ± MWh", change -> Summary.rounded(change.lossChangeMwh())));
    }
}
