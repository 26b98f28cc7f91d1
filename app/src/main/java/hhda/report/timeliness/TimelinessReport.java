package hhda.report.timeliness;

import hhda.market.DateRange;
import hhda.market.SettlementDay;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Column;
import hhda.report.table.Percent;
import hhda.report.table.Tabulation;
import hhda.standing.Standing;
import hhda.store.Ledger;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much was done within BSCP503's time limits and the timetable, and what was not. */
public final class TimelinessReport {
    private static final Criterion MEASURE = Criterion.someOf(
            "measure", "Measures", Measure.ALL.stream().map(Measure::name).toList());
    private static final Criterion SHOW =
            Criterion.oneOf("show", "Show", new Coded("summary", "Summary"), new Coded("missed", "Each one missed"));

    public static final Report REPORT = new Report(
            "timeliness",
            "Timeliness",
            "How much of what fell due was done within BSCP503's time limits and the timetable.",
            List.of(Criterion.FROM.titled("Due from"), Criterion.TO.titled("Due to"), MEASURE, SHOW),
            TimelinessReport::make);

    private static final List<Column<Score>> SUMMARY = List.of(
            Column.of("measure", "Measure", score -> score.measure().name()),
            Column.of("limit", "Limit", score -> score.measure().limit()),
            Column.number("onTime", "On time", score -> score.count(Duty.State.ON_TIME)),
            Column.number("late", "Late", score -> score.count(Duty.State.LATE)),
            Column.number("overdue", "Overdue", score -> score.count(Duty.State.OVERDUE)),
            Column.number("notYetDue", "Not yet due", score -> score.count(Duty.State.NOT_YET_DUE)),
            Column.number("percent", "On time (%)", Score::percent));

    private static final List<Column<Miss>> MISSED = List.of(
            Column.of("measure", "Measure", miss -> miss.measure().name()),
            Column.of("subject", "What", miss -> miss.duty().subject()),
            Column.of("deadline", "Deadline", miss -> miss.duty().deadline()),
            Column.of("done", "Done", miss -> miss.duty().done()),
            Column.of(
                    "state",
                    "State",
                    miss -> miss.duty().done() == null ? new Coded("overdue", "Overdue") : new Coded("late", "Late")));

    private record Score(Measure measure, Map<Duty.State, Integer> counts) {
        int count(Duty.State state) {
            return counts.getOrDefault(state, 0);
        }

        /** What is neither done nor yet due counts neither for nor against. */
        @Nullable
        BigDecimal percent() {
            long onTime = count(Duty.State.ON_TIME);
            return Percent.of(onTime, onTime + count(Duty.State.LATE) + count(Duty.State.OVERDUE));
        }
    }

    private record Miss(Measure measure, Duty duty) {}

    private TimelinessReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        DateRange days = asked.days();
        boolean listing = asked.admits(SHOW, "missed");
        Deadlines deadlines = new Deadlines(
                books.database().read(sql -> Standing.read(sql, Ledger.NOW).workingDays()));
        List<Score> scores = new ArrayList<>();
        List<Miss> misses = new ArrayList<>();
        for (Measure measure : Measure.ALL.stream()
                .filter(each -> asked.admits(MEASURE, each.name().key()))
                .toList()) {
            Map<Duty.State, Integer> counts = new EnumMap<>(Duty.State.class);
            measure.duties().forEach(books, deadlines, duty -> {
                if (days.contains(SettlementDay.dateAt(duty.deadline()))) {
                    Duty.State state = duty.state(books.now());
                    counts.merge(state, 1, Integer::sum);
                    if (listing && (state == Duty.State.LATE || state == Duty.State.OVERDUE)) {
                        misses.add(new Miss(measure, duty));
                    }
                }
            });
            scores.add(new Score(measure, counts));
        }
        return listing ? Tabulation.of(MISSED, misses) : Tabulation.of(SUMMARY, scores);
    }
}
