package hhda.workspace.today;

import hhda.consumption.CollectorStore;
import hhda.consumption.RefusedDayStore;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** BSCP503 4.8.2: Today's lines about consumption that collectors still owe us. */
public final class CollectorItems {
    /** Whole working days with no file. One is no more than a late batch. */
    private static final int QUIET_DAYS = 2;

    private CollectorItems() {}

    /** One line for each collector, which leads to its oldest such file. */
    public static List<TodayItem> refusedDays(SqlSession sql) {
        List<TodayItem> items = new ArrayList<>();
        new RefusedDayStore(sql)
                .wanting().stream()
                        .collect(Collectors.groupingBy(
                                RefusedDayStore.FileWithRefusals::sender, TreeMap::new, Collectors.toList()))
                        .forEach((sender, files) -> {
                            RefusedDayStore.FileWithRefusals first = files.get(0);
                            String days = Words.count(
                                    files.stream()
                                            .mapToLong(RefusedDayStore.FileWithRefusals::count)
                                            .sum(),
                                    "Metering System day");
                            String which = files.size() == 1 ? first.name() : files.size() + " files";
                            String where = files.size() == 1 ? " " + first.days() : ", starting with " + first.name();
                            items.add(new TodayItem(
                                    TodayItem.Urgency.NOW,
                                    TodayItem.Topic.REFUSED_DAYS,
                                    which + " from " + sender.id() + " loaded with " + days + " refused" + where
                                            + ". Write a P0035 to ask for the data again.",
                                    first.file()));
                        });
        return items;
    }

    public static List<TodayItem> quiet(SqlSession sql, LocalDate today) {
        WorkingDays calendar = StandingData.read(sql, Ledger.NOW).workingDays();
        LocalDate yesterday = today.minusDays(1);
        List<TodayItem> items = new ArrayList<>();
        for (CollectorStore.AppointedCollector collector : new CollectorStore(sql).appointedOn(yesterday)) {
            LocalDate last = collector.lastDelivery();
            LocalDate quietSince =
                    last == null || last.isBefore(collector.expectedFrom()) ? collector.expectedFrom() : last;
            if (calendar.between(quietSince, yesterday) >= QUIET_DAYS) {
                items.add(new TodayItem(
                        TodayItem.Urgency.NOW,
                        TodayItem.Topic.COLLECTOR,
                        collector.id() + " has sent no consumption" + (last == null ? "" : " since " + Dates.show(last))
                                + ", and collects for " + Words.count(collector.systems(), "energised Metering System")
                                + "."));
            }
        }
        return items;
    }
}
