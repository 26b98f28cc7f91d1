package hhda.aggregation.run;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.WorkingDays;
import hhda.registration.store.SpanStore;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which runs are due when: from MDD's timetable or, where it has no date, estimated in working days. */
public final class Timetable {
    private static final Map<SettlementCode, Integer> WORKING_DAYS = new EnumMap<>(Map.of(
            SettlementCode.II,
            4,
            SettlementCode.SF,
            14,
            SettlementCode.R1,
            33,
            SettlementCode.R2,
            78,
            SettlementCode.R3,
            148,
            SettlementCode.RF,
            286));

    public enum State {
        OVERDUE,
        DUE,
        UPCOMING,
        DONE
    }

    /**
     * One run that Settlement expects.
     *
     * @param run the latest run that sent it for every GSP Group, if any has
     */
    public record Slot(
            LocalDate day,
            SettlementCode code,
            LocalDate deadline,
            boolean estimated,
            @Nullable Run run) {
        public State state(LocalDate today) {
            if (run != null) {
                return State.DONE;
            }
            return deadline.isBefore(today) ? State.OVERDUE : deadline.equals(today) ? State.DUE : State.UPCOMING;
        }

        public boolean isOwed(LocalDate today) {
            return run == null && !deadline.isAfter(today);
        }

        public RunScope scope() {
            return new RunScope(new SettlementDay(day), code, List.of());
        }
    }

    private Timetable() {}

    /**
     * Every slot, by deadline, for the days that are ours to run: those of our appointments, from the first that we hold
     * data for and at most 28 months back. Earlier days were run by whatever system came before this workspace.
     */
    public static List<Slot> slots(SqlSession sql, LocalDate today) {
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        WorkingDays calendar = standing.workingDays();
        Map<RunScope, Run> done = new HashMap<>();
        new RunStore(sql).sent().forEach(run -> done.put(run.scope(), run));
        LocalDate earliest = today.minusMonths(RunExecutor.MONTHS_BACK);
        LocalDate first = new ConsumptionStore(sql)
                .firstDay()
                .map(day -> day.isBefore(earliest) ? earliest : day)
                .orElse(today);
        List<DateRange> appointed = new SpanStore(sql).appointedDays();
        List<Slot> slots = new ArrayList<>();
        for (LocalDate day = first; day.isBefore(today); day = day.plusDays(1)) {
            LocalDate date = day;
            for (SettlementCode code : appointed.stream().anyMatch(days -> days.contains(date))
                    ? SettlementCode.values()
                    : new SettlementCode[0]) {
                Optional<LocalDate> stated = standing.deadline(date, code);
                stated.or(() -> Optional.ofNullable(WORKING_DAYS.get(code)).map(count -> calendar.after(date, count)))
                        .ifPresent(deadline -> slots.add(new Slot(
                                date,
                                code,
                                deadline,
                                stated.isEmpty(),
                                done.get(new RunScope(new SettlementDay(date), code, List.of())))));
            }
        }
        new ArchiveStore(sql)
                .out()
                .forEach(archive -> slots.removeIf(slot -> archive.days().contains(slot.day())));
        LocalDate owedFrom = Settings.read(sql, Ledger.NOW).runsOwedFrom();
        slots.removeIf(slot -> slot.run() == null && slot.deadline().isBefore(owedFrom));
        slots.sort(Comparator.comparing(Slot::deadline));
        return List.copyOf(slots);
    }
}
