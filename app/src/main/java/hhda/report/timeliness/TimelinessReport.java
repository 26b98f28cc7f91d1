package hhda.report.timeliness;

import hhda.market.DateRange;
import hhda.market.SettlementDay;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.Percentages;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much was done within BSCP503's time limits and the timetable, and what was not. */
public final class TimelinessReport {
    private static final ReportFilter MEASURE = ReportFilter.someOf(
            "measure", "Measures", TimeLimit.ALL.stream().map(TimeLimit::name).toList());
    private static final ReportFilter SHOW = ReportFilter.oneOf(
            "show", "Show", new KeyedLabel("summary", "Summary"), new KeyedLabel("missed", "Each one missed"));

    public static final Report REPORT = new Report(
            "timeliness",
            "Timeliness",
            "How much of what fell due was done within BSCP503's time limits and the timetable.",
            List.of(ReportFilter.FROM.titled("Due from"), ReportFilter.TO.titled("Due to"), MEASURE, SHOW),
            TimelinessReport::make);

    private static final List<ReportColumn<Score>> SUMMARY = List.of(
            ReportColumn.of("measure", "Measure", score -> score.measure().name()),
            ReportColumn.of("limit", "Limit", score -> score.measure().limit()),
            ReportColumn.number("onTime", "On time", score -> score.count(TimedTask.State.ON_TIME)),
            ReportColumn.number("late", "Late", score -> score.count(TimedTask.State.LATE)),
            ReportColumn.number("overdue", "Overdue", score -> score.count(TimedTask.State.OVERDUE)),
            ReportColumn.number("notYetDue", "Not yet due", score -> score.count(TimedTask.State.NOT_YET_DUE)),
            ReportColumn.number("percent", "On time (%)", Score::percent));

    private static final List<ReportColumn<Miss>> MISSED = List.of(
            ReportColumn.of("measure", "Measure", miss -> miss.measure().name()),
            ReportColumn.of("subject", "What", miss -> miss.task().subject()),
            ReportColumn.of("deadline", "Deadline", miss -> miss.task().deadline()),
            ReportColumn.of("done", "Done", miss -> miss.task().done()),
            ReportColumn.of(
                    "state",
                    "State",
                    miss -> miss.task().done() == null
                            ? new KeyedLabel("overdue", "Overdue")
                            : new KeyedLabel("late", "Late")));

    private record Score(TimeLimit measure, Map<TimedTask.State, Integer> counts) {
        int count(TimedTask.State state) {
            return counts.getOrDefault(state, 0);
        }

        /** What is neither done nor yet due counts neither for nor against. */
        @Nullable
        BigDecimal percent() {
            long onTime = count(TimedTask.State.ON_TIME);
            return Percentages.of(onTime, onTime + count(TimedTask.State.LATE) + count(TimedTask.State.OVERDUE));
        }
    }

    private record Miss(TimeLimit measure, TimedTask task) {}

    private TimelinessReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        DateRange days = asked.days();
        boolean listing = asked.admits(SHOW, "missed");
        DeadlineCalculator deadlines = new DeadlineCalculator(sources.database()
                .read(sql -> StandingData.read(sql, Ledger.NOW).workingDays()));
        List<Score> scores = new ArrayList<>();
        List<Miss> misses = new ArrayList<>();
        for (TimeLimit measure : TimeLimit.ALL.stream()
                .filter(each -> asked.admits(MEASURE, each.name().key()))
                .toList()) {
            Map<TimedTask.State, Integer> counts = new EnumMap<>(TimedTask.State.class);
            measure.tasks().forEach(sources, deadlines, duty -> {
                if (days.contains(SettlementDay.dateAt(duty.deadline()))) {
                    TimedTask.State state = duty.state(sources.now());
                    counts.merge(state, 1, Integer::sum);
                    if (listing && (state == TimedTask.State.LATE || state == TimedTask.State.OVERDUE)) {
                        misses.add(new Miss(measure, duty));
                    }
                }
            });
            scores.add(new Score(measure, counts));
        }
        return listing
                ? ReportTable.of(MISSED, misses)
                : ReportTable.of(SUMMARY, scores).charted(() -> chart(scores));
    }

    private static Optional<ReportChart> chart(List<Score> scores) {
        List<ReportChart.Bar> bars = new ArrayList<>();
        for (Score score : scores) {
            BigDecimal percent = score.percent();
            if (percent != null) {
                bars.add(new ReportChart.Bar(score.measure().name().title(), percent));
            }
        }
        return bars.isEmpty()
                ? Optional.empty()
                : Optional.of(new ReportChart.Bars("On time (%)", BigDecimal.valueOf(100), bars));
    }
}
