package hhda.workspace;

import hhda.aggregation.Run;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.request.MeteredHistory;
import hhda.request.Request;
import hhda.request.RequestKind;
import hhda.request.RequestStore;
import hhda.request.RequestTimeline;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What ending a request by hand changes, or undoing that.
 *
 * @param heldDays how many of the days have whole data in the workspace
 * @param meteredWh the energy of those
 * @param runs the sent runs of the days that used the request or, for an undoing, went without it
 */
public record RequestEndingEffect(
        Request request,
        boolean undoing,
        List<DateRange> days,
        int heldDays,
        long meteredWh,
        boolean partlyArchived,
        List<Run> runs) {
    private static final int RUNS_NAMED = 10;

    static RequestEndingEffect of(
            SqlSession sql,
            Request request,
            LocalDate from,
            boolean undoing,
            MeteredHistory metered,
            List<Run> allRuns) {
        Mpan mpan = Mpan.parse(request.mpan());
        List<DateRange> days =
                new RequestStore(sql).timeline(mpan, Ledger.NOW, Edition.LATEST).daysChangedByEnding(request, from);
        List<List<Long>> held = days.stream()
                .flatMap(range -> metered.of(sql, mpan, range).values().stream())
                .toList();
        boolean partlyArchived = new ArchiveStore(sql)
                .out().stream().anyMatch(archive -> days.stream().anyMatch(archive.days()::overlaps));
        List<Run> runs = allRuns.stream()
                .filter(run -> run.state() == Run.State.DONE
                        && days.stream()
                                .anyMatch(range ->
                                        range.contains(run.scope().day().date())))
                .filter(run -> isAffected(sql, run, request, undoing))
                .toList();
        return new RequestEndingEffect(
                request,
                undoing,
                days,
                held.size(),
                held.stream().flatMap(List::stream).mapToLong(Long::longValue).sum(),
                partlyArchived,
                runs);
    }

    /** Whether the change would alter a run's output, judged by the facts as the run knew them. */
    private static boolean isAffected(SqlSession sql, Run run, Request request, boolean undoing) {
        LocalDate day = run.scope().day().date();
        RequestTimeline then = new RequestStore(sql).timeline(Mpan.parse(request.mpan()), run.knownAt(), run.edition());
        GspGroup gspGroup = then.history().gspGroupOn(day);
        boolean covered = then.history().appointmentOn(day) != null
                && (run.scope().gspGroups().isEmpty() || run.scope().gspGroups().contains(gspGroup));
        if (!covered) {
            return false;
        }
        // A BM Unit shows only in totals by BM Unit and in a D0385.
        boolean shows = request.kind() != RequestKind.ALLOCATION
                || Settings.read(sql, run.knownAt()).bmUnitGroups().contains(gspGroup)
                || then.acceptedRequests().isReportedForSvaa(day, then.edition());
        boolean used = then.inForceOn(day).contains(request);
        return shows && used != undoing;
    }

    public List<String> sentences() {
        if (days.isEmpty()) {
            return List.of("No day of " + request.mpan()
                    + " changes: on each, another request applies or we are not appointed.");
        }
        return List.of(
                request.mpan() + " " + outcome() + " "
                        + Words.list(days.stream().map(DateRange::toString).toList()) + ".",
                energySentence(),
                runsSentence());
    }

    private String outcome() {
        if (request.kind() == RequestKind.ALLOCATION) {
            return undoing
                    ? "goes back to BM Unit " + request.value()
                    : "leaves " + request.value() + " for the base BM Unit";
        }
        String flow = request.sender().role().equals(MarketRole.SVAA) ? "D0385" : "D0357";
        return undoing ? "is reported in " + flow + " again" : "is no longer reported in " + flow;
    }

    private String energySentence() {
        String archived = partlyArchived ? " Archived days are not counted." : "";
        if (heldDays == 0) {
            return "No whole day of its data is held for those days." + archived;
        }
        String mwh = BigDecimal.valueOf(meteredWh, 6)
                .setScale(4, RoundingMode.HALF_UP)
                .toPlainString();
        return "That is " + mwh + " MWh metered, on the " + Words.count(heldDays, "whole day") + " held." + archived;
    }

    private String runsSentence() {
        String verb = undoing ? "went without it" : "used it";
        if (runs.isEmpty()) {
            return "No sent run of those days " + verb + ".";
        }
        String named = runs.stream().limit(RUNS_NAMED).map(Run::title).collect(Collectors.joining("; "));
        String more =
                runs.size() > RUNS_NAMED ? "; and " + Words.number(runs.size() - (long) RUNS_NAMED) + " more" : "";
        return Words.count(runs.size(), "sent run") + " " + verb + ": " + named + more
                + ". What was sent stands until its day is run again.";
    }
}
