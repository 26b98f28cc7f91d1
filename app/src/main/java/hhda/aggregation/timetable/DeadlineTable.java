package hhda.aggregation.timetable;

import hhda.aggregation.RunDeadline;
import hhda.market.SettlementCode;
import hhda.market.WorkingDays;
import hhda.standing.StandingColumn;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives what {@link RunDeadline#of} does, for many days at once: MDD's dates are read and the working days counted only once. */
final class DeadlineTable {
    private final WorkingDays calendar;
    private final Map<LocalDate, Map<SettlementCode, LocalDate>> stated = new HashMap<>();
    /** Every working day after the first day, as far as has been needed. */
    private final List<LocalDate> workingDays = new ArrayList<>();

    DeadlineTable(SqlSession sql, LocalDate firstDay) {
        this.calendar = StandingData.read(sql, Ledger.NOW).workingDays();
        for (StandingRow row : new StandingStore(sql, Ledger.NOW).all(StandingKind.TIMETABLE)) {
            stated.computeIfAbsent(
                            LocalDate.parse(row.get(StandingColumn.SETTLEMENT_DAY)),
                            day -> new EnumMap<>(SettlementCode.class))
                    .put(
                            SettlementCode.valueOf(row.get(StandingColumn.SETTLEMENT_CODE)),
                            LocalDate.parse(row.get(StandingColumn.DEADLINE)));
        }
        workingDays.add(calendar.after(firstDay, 1));
    }

    /** The deadline of each code that has one, for a day that is not before the first. */
    Map<SettlementCode, RunDeadline> of(LocalDate day) {
        while (!lastCounted().isAfter(day)) {
            countAnother();
        }
        int found = Collections.binarySearch(workingDays, day);
        int firstAfter = found >= 0 ? found + 1 : -found - 1;
        Map<SettlementCode, RunDeadline> deadlines = new EnumMap<>(SettlementCode.class);
        RunDeadline.estimatedWorkingDays().forEach((code, count) -> {
            while (workingDays.size() < firstAfter + count) {
                countAnother();
            }
            deadlines.put(code, new RunDeadline(workingDays.get(firstAfter + count - 1), true));
        });
        stated.getOrDefault(day, Map.of()).forEach((code, date) -> deadlines.put(code, new RunDeadline(date, false)));
        return deadlines;
    }

    /** BSCP01 wants II by 09:00 on MDD's date, so it is sent on the working day before. The estimate allows for that already. */
    LocalDate dayToSend(SettlementCode code, RunDeadline deadline) {
        if (code != SettlementCode.II || deadline.estimated()) {
            return deadline.day();
        }
        LocalDate day = deadline.day().minusDays(1);
        while (!calendar.includes(day)) {
            day = day.minusDays(1);
        }
        return day;
    }

    private LocalDate lastCounted() {
        return workingDays.get(workingDays.size() - 1);
    }

    private void countAnother() {
        workingDays.add(calendar.after(lastCounted(), 1));
    }
}
