package hhda.report.table;

import hhda.aggregation.cases.CaseCheck;
import hhda.aggregation.cases.CaseHandling;
import hhda.aggregation.cases.ChaseList;
import hhda.aggregation.cases.ExceptionCase;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns of cases and of chase lists. Their keys are a public interface. */
public final class CaseListings {
    private CaseListings() {}

    public static List<ReportColumn<ExceptionCase>> cases(LocalDate today) {
        return List.of(
                ReportColumn.number("id", "Case", each -> each.key().id()),
                ReportColumn.of("mpan", "MPAN", each -> each.key().mpan()),
                ReportColumn.of("check", "Check", each -> label(each.key().check())),
                ReportColumn.of("collector", "Collector", each -> each.parties().collectorOrSender()),
                ReportColumn.of("supplier", "Supplier", each -> each.parties().supplier()),
                ReportColumn.of("from", "From", each -> each.span().from()),
                ReportColumn.of("to", "To", each -> each.span().to()),
                ReportColumn.number("days", "Days", ExceptionCase::dayCount),
                ReportColumn.number("mwh", "MWh", ExceptionCase::mwh),
                ReportColumn.of(
                        "state",
                        "State",
                        each -> new KeyedLabel(Words.key(each.state()), Words.capitalise(Words.key(each.state())))),
                ReportColumn.of(
                        "owner", "Owner", each -> each.handling().owner().orElse(null)),
                ReportColumn.number(
                        "age", "Age in days", each -> each.ageInDays(today).orElse(null)),
                ReportColumn.of("nextDeadline", "Next deadline", each -> deadline(each.nextRun())),
                ReportColumn.of("lastDeadline", "Last deadline", each -> deadline(each.lastRun())),
                ReportColumn.of(
                        "waitingOn",
                        "Waiting on",
                        each -> waitOf(each).map(CaseHandling.Wait::party).orElse(null)),
                ReportColumn.of(
                        "waitingUntil",
                        "Until",
                        each -> waitOf(each).map(CaseHandling.Wait::until).orElse(null)));
    }

    public static List<ReportColumn<ChaseList.Row>> chaseList(ChaseList list) {
        return List.of(
                ReportColumn.of("mpan", "MPAN", row -> row.key().mpan()),
                ReportColumn.of("check", "Exception", row -> label(row.key().check())),
                ReportColumn.of("from", "From", row -> row.days().from()),
                ReportColumn.of("to", "To", row -> row.days().to()),
                ReportColumn.number("days", "Days", ChaseList.Row::dayCount),
                ReportColumn.number("mwh", "MWh at stake", ChaseList.Row::mwh),
                list.isForSupplier()
                        ? ReportColumn.of("collector", "Collector", ChaseList.Row::counterpart)
                        : ReportColumn.of("supplier", "Supplier", ChaseList.Row::counterpart),
                ReportColumn.of("nextDeadline", "Next run by", row -> deadline(row.nextRun())),
                ReportColumn.of("lastDeadline", "Last run by", row -> deadline(row.lastRun())),
                ReportColumn.of(
                        "request", "What we ask", row -> row.key().check().request()));
    }

    private static Optional<CaseHandling.Wait> waitOf(ExceptionCase subject) {
        return subject.handling().waiting().filter(wait -> subject.state() == ExceptionCase.State.WAITING);
    }

    private static KeyedLabel label(CaseCheck check) {
        return new KeyedLabel(Words.key(check), check.title());
    }

    private static @Nullable LocalDate deadline(Optional<Timetable.Slot> slot) {
        return slot.map(Timetable.Slot::deadline).orElse(null);
    }
}
