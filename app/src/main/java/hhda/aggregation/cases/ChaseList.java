package hhda.aggregation.cases;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.timetable.Timetable;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One collector's or Supplier's own days of the cases that are not closed. It holds nothing of any other day. */
public record ChaseList(Participant party, List<Row> rows) {
    /**
     * An unbroken stretch of one case's days.
     *
     * @param counterpart a Supplier's own collector, or a collector's own Supplier; null for a collector that is not appointed
     */
    public record Row(
            CaseKey key,
            DateRange days,
            BigDecimal mwh,
            @Nullable ParticipantId counterpart,
            Optional<Timetable.Slot> nextRun,
            Optional<Timetable.Slot> lastRun) {
        public int dayCount() {
            return (int) ChronoUnit.DAYS.between(days.from(), days.to()) + 1;
        }
    }

    /** The lists of all who have anything to be chased for, the most energy first. */
    public static List<ChaseList> all(List<ExceptionCase> cases, CaseDeadlines deadlines) {
        Map<Participant, List<Row>> rows = new TreeMap<>();
        for (ExceptionCase each : cases) {
            for (Participant party : each.isClosed() ? Set.<Participant>of() : each.concerned()) {
                if (canCure(party, each.key().check())) {
                    rows.computeIfAbsent(party, first -> new ArrayList<>()).addAll(rowsOf(each, party, deadlines));
                }
            }
        }
        return rows.entrySet().stream()
                .map(each -> new ChaseList(
                        each.getKey(),
                        each.getValue().stream()
                                .sorted(Comparator.comparing(Row::mwh).reversed())
                                .toList()))
                .sorted(Comparator.comparing(ChaseList::mwh).reversed())
                .toList();
    }

    /** A collector can do nothing about an exclusion. */
    public static boolean canCure(Participant party, CaseCheck check) {
        return check != CaseCheck.EXCLUDED || party.role().equals(MarketRole.SUPPLIER);
    }

    private static List<Row> rowsOf(ExceptionCase subject, Participant party, CaseDeadlines deadlines) {
        Map<Optional<ParticipantId>, List<CaseDay>> byCounterpart = subject.days().stream()
                .filter(day -> day.concerns(party))
                .collect(Collectors.groupingBy(
                        day -> counterpart(day.parties(), party), LinkedHashMap::new, Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        byCounterpart.forEach((counterpart, own) -> {
            for (DateRange stretch : ExceptionCase.stretchesOf(own)) {
                List<CaseDay> days =
                        own.stream().filter(day -> stretch.contains(day.day())).toList();
                BigDecimal mwh = TotalsSummary.rounded(
                        BigDecimal.valueOf(days.stream().mapToLong(CaseDay::wh).sum(), 6));
                rows.add(new Row(
                        subject.key(),
                        stretch,
                        mwh,
                        counterpart.orElse(null),
                        deadlines.next(days),
                        deadlines.last(days)));
            }
        });
        return rows;
    }

    private static Optional<ParticipantId> counterpart(CaseParties parties, Participant party) {
        if (party.role().equals(MarketRole.SUPPLIER)) {
            return Optional.ofNullable(parties.collector());
        }
        return party.id().equals(parties.collector()) ? Optional.ofNullable(parties.supplier()) : Optional.empty();
    }

    public List<CaseKey> keys() {
        return rows.stream().map(Row::key).distinct().toList();
    }

    public BigDecimal mwh() {
        return rows.stream().map(Row::mwh).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean isForSupplier() {
        return party.role().equals(MarketRole.SUPPLIER);
    }

    public String recipient() {
        return describe(party);
    }

    /** Such as "collector COLA". */
    public static String describe(Participant party) {
        return (party.role().equals(MarketRole.SUPPLIER) ? "Supplier " : "collector ") + party.id();
    }
}
