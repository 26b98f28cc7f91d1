package hhda.aggregation.run;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.registration.store.SpanStore;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A Metering System that two runs of one day have in different GSP Groups. */
record GspGroupMove(Mpan mpan, GspGroup from, GspGroup to) {
    static List<GspGroupMove> between(SqlSession sql, Run earlier, Run later) {
        LocalDate day = later.scope().day().date();
        List<GspGroupMove> moves = new ArrayList<>();
        SpanStore spans = new SpanStore(sql);
        try (RowCursor<SpanStore.Appointed> before = spans.on(day, MpanRange.ALL, earlier.knownAt());
                RowCursor<SpanStore.Appointed> after = spans.on(day, MpanRange.ALL, later.knownAt())) {
            while (after.peek() != null) {
                SpanStore.Appointed now = after.take();
                for (SpanStore.Appointed then : before.takeWhile(each -> each.mpan() <= now.mpan())) {
                    GspGroup from = then.details().gspGroup();
                    if (then.mpan() == now.mpan() && !from.equals(now.details().gspGroup())) {
                        moves.add(new GspGroupMove(
                                new Mpan(now.mpan()), from, now.details().gspGroup()));
                    }
                }
            }
        }
        return moves;
    }

    /** A run of some GSP Groups cannot mend the others, so it says where a move leaves energy counted twice or not at all. */
    static List<RunWarning> warningsFor(SqlSession sql, Run run) {
        RunScope scope = run.scope();
        if (scope.gspGroups().isEmpty()) {
            return List.of();
        }
        List<Run> sent = new RunStore(sql).sentOn(scope.day().date());
        List<RunWarning> warnings = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            Run earlier = sent.get(i);
            List<Run> since = sent.subList(i + 1, sent.size());
            Predicate<GspGroup> stillStands = group -> !scope.covers(group)
                    && earlier.scope().covers(group)
                    && since.stream().noneMatch(other -> other.scope().covers(group));
            for (GspGroupMove move : between(sql, earlier, run)) {
                if (stillStands.test(move.from()) && scope.covers(move.to())) {
                    warnings.add(move.warning(earlier, "is counted twice", move.from()));
                } else if (stillStands.test(move.to()) && scope.covers(move.from())) {
                    warnings.add(move.warning(earlier, "is not counted at all", move.to()));
                }
            }
        }
        return warnings;
    }

    private RunWarning warning(Run earlier, String effect, GspGroup uncovered) {
        return new RunWarning(
                mpan,
                "It has moved from " + from + " to " + to + " since run " + earlier.number() + ". Its energy " + effect
                        + " until " + uncovered + " is run again too.");
    }
}
