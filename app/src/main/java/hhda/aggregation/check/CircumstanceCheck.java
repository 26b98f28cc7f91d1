package hhda.aggregation.check;

import hhda.aggregation.FindingType;
import hhda.aggregation.RunDeadline;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.output.RunHeading;
import hhda.aggregation.run.SystemDay;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.market.Dates;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.standing.StandingData;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.StandingViews;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The checks on what lies around a run: its deadline, what was sent before, its default EACs, and refreshes. */
record CircumstanceCheck(SqlSession sql, RunUnderCheck run, LocalDate today) {
    List<RunFinding> findings() {
        StandingData standing = StandingData.read(sql, run.basis().knownAt());
        List<RunFinding> findings = new ArrayList<>(shippedDefaults(standing));
        early(standing).ifPresent(findings::add);
        findings.addAll(changedFlows());
        CheckStore store = new CheckStore(sql, run.basis().knownAt());
        run.observed()
                .notAppointed()
                .forEach((mpan, wh) -> store.endedByRefresh(mpan, run.day())
                        .filter(ended -> run.scope().covers(ended.gspGroup()))
                        .ifPresent(ended -> findings.add(endedByRefresh(mpan, wh, ended))));
        return findings;
    }

    private List<RunFinding> shippedDefaults(StandingData standing) {
        SortedMap<String, Long> whByClass = new TreeMap<>();
        for (SystemDay system : run.observed().settled()) {
            if (system.defaultWh() != 0) {
                whByClass.merge(system.registered().measurementClass(), system.defaultWh(), Long::sum);
            }
        }
        List<RunFinding> findings = new ArrayList<>();
        whByClass.forEach((measurementClass, wh) -> {
            StandingRow row =
                    standing.defaultEacRow(measurementClass, run.day()).orElseThrow();
            if (new StandingStore(sql, run.basis().knownAt()).isAsShipped(row)) {
                StandingViews.DefaultEac eac = StandingViews.DefaultEac.of(row);
                String message = "Defaults for measurement class " + measurementClass + " come from an EAC of "
                        + eac.mwhAYear() + " MWh a year, or " + eac.kwhAPeriod()
                        + " kWh a period, which came with the program and which nobody has confirmed.";
                findings.add(RunFinding.of(
                        FindingType.SHIPPED_DEFAULT, measurementClass, wh, message, RunFinding.Cause.WHOLE_RUN));
            }
        });
        return findings;
    }

    private Optional<RunFinding> early(StandingData standing) {
        WorkingDays calendar = standing.workingDays();
        Optional<RunDeadline> deadline =
                RunDeadline.of(standing, calendar, run.day(), run.scope().code());
        if (deadline.isEmpty()) {
            return Optional.empty();
        }
        int daysLeft = calendar.between(today, deadline.get().day());
        if (daysLeft <= run.thresholds().earlyDays()) {
            return Optional.empty();
        }
        String message = run.scope() + " is not due until "
                + Dates.show(deadline.get().day()) + (deadline.get().estimated() ? " by the estimated timetable" : "")
                + ", which is " + Words.count(daysLeft, "working day") + " away.";
        return Optional.of(RunFinding.of(
                FindingType.EARLY, run.scope().code(), run.balance().settledWh(), message, RunFinding.Cause.WHOLE_RUN));
    }

    private List<RunFinding> changedFlows() {
        Map<GspGroup, SentFile> lastSent = new HashMap<>();
        for (SentFile file : new SentFileStore(sql)
                .lastOfDay(run.day(), Set.of("D0040", "D0298"), run.basis().knownAt() + 1)) {
            if (file.recipient().role().equals(MarketRole.SVAA)
                    && RunHeading.isOfCode(file.label(), run.scope().code())) {
                lastSent.put(RunHeading.gspGroupOf(file.label()), file);
            }
        }
        List<RunFinding> findings = new ArrayList<>();
        RunTotal.by(run.energyTotals(), RunTotal.Key::gspGroup).forEach((group, totals) -> {
            String flow = run.computation().settings().bmUnitGroups().contains(group) ? "D0298" : "D0040";
            SentFile before = lastSent.get(group);
            if (before != null && !before.flow().equals(flow)) {
                String message = group + " would go as a " + flow + ", and run " + before.run()
                        + " sent this day and code as a " + before.flow() + ".";
                findings.add(RunFinding.of(
                        FindingType.CHANGED_FLOW,
                        run.scope().code() + " " + group + " " + flow,
                        RunTotal.sum(totals).totalMilliWh() / 1000,
                        message,
                        RunFinding.Cause.of(group, null)));
            }
        });
        return findings;
    }

    private static RunFinding endedByRefresh(Mpan mpan, long wh, CheckStore.EndedAppointment ended) {
        String message = mpan + " has " + TotalsSummary.showWh(wh)
                + " of data that is not settled, because a refresh ended our appointment.";
        return RunFinding.of(
                FindingType.ENDED_BY_REFRESH,
                mpan,
                wh,
                message,
                new RunFinding.Cause(ended.gspGroup(), ended.supplier(), null, mpan, null, ended.refresh()));
    }
}
