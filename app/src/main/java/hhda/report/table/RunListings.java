package hhda.report.table;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.SentRun;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.FigureExplanation;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that explain runs and say which are due. Their keys are a public interface. */
public final class RunListings {
    public static final List<ReportColumn<FigureExplanation.Share>> SHARES = List.of(
            ReportColumn.of("mpan", "MPAN", FigureExplanation.Share::mpan),
            ReportColumn.number("mwh", "Its share, MWh", share -> PeriodSums.toMwh(share.milliWh())),
            ReportColumn.number("kwh", "Value, kWh", share -> BigDecimal.valueOf(share.wh(), 3)),
            ReportColumn.of(
                    "factor",
                    "Factor",
                    share -> Stream.of(share.factors().first(), share.factors().last())
                            .distinct()
                            .map(factor -> BigDecimal.valueOf(factor, 3).toString())
                            .collect(Collectors.joining(" to "))),
            ReportColumn.number("lossKwh", "Loss, kWh", share -> BigDecimal.valueOf(share.lossMilliWh(), 6)),
            ReportColumn.of("classes", "Class", share -> List.copyOf(share.classes())),
            ReportColumn.of("files", "From files", share -> List.copyOf(share.files())),
            ReportColumn.number("defaults", "Defaulted", FigureExplanation.Share::defaults),
            ReportColumn.number("factorFile", "Factor file", FigureExplanation.Share::factorFile));

    private RunListings() {}

    public static List<ReportColumn<Timetable.Slot>> slots(Instant now) {
        return List.of(
                ReportColumn.of("date", "Day", Timetable.Slot::day),
                ReportColumn.of("code", "Code", Timetable.Slot::code),
                ReportColumn.of("deadline", "Due by", Timetable.Slot::deadline),
                ReportColumn.of("estimated", "Estimated", Timetable.Slot::estimated),
                ReportColumn.of("state", "State", slot -> Words.key(slot.state(now))),
                ReportColumn.number(
                        "run",
                        "Run",
                        slot -> Optional.ofNullable(slot.run())
                                .map(SentRun::number)
                                .orElse(null)),
                ReportColumn.of("sendOn", "Send on", Timetable.Slot::sendOn),
                ReportColumn.of("overtaken", "Overtaken", Timetable.Slot::isOwedAgain));
    }

    /** The listing of runs, given the numbers of those that are overtaken. */
    public static List<ReportColumn<Run>> runs(Predicate<Long> isOvertaken) {
        List<ReportColumn<Run>> columns = new ArrayList<>(CommandListings.RUNS);
        columns.add(ReportColumn.of("overtaken", "Overtaken", run -> isOvertaken.test(run.number())));
        return columns;
    }

    /** The columns of a withdrawal's changes, by day or by Metering System. */
    public static <K> List<ReportColumn<WithdrawalEffect.Change<K>>> changes(
            String key, String title, String countKey, String countTitle) {
        return List.of(
                ReportColumn.of(key, title, WithdrawalEffect.Change::subject),
                ReportColumn.number(countKey, countTitle, WithdrawalEffect.Change::count),
                ReportColumn.number("beforeMwh", "Before, MWh", change -> TotalsSummary.rounded(change.beforeMwh())),
                ReportColumn.number("afterMwh", "After, MWh", change -> TotalsSummary.rounded(change.afterMwh())),
                ReportColumn.number("changeMwh", "Change, MWh", change -> TotalsSummary.rounded(change.changeMwh())),
                ReportColumn.number(
                        "lossChangeMwh", "Losses, ± MWh", change -> TotalsSummary.rounded(change.lossChangeMwh())));
    }
}
