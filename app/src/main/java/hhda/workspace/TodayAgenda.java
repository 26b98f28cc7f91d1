package hhda.workspace;

import hhda.aggregation.RunScope;
import hhda.aggregation.settle.DataCompleteness;
import hhda.aggregation.timetable.Timetable;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.GatewayFolder;
import hhda.exchange.outbound.SentFile;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.paging.PagedQuery;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.ShortRefresh;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.ShortRefreshStore;
import hhda.request.DecidedRequest;
import hhda.request.IncompleteHistoryAnswer;
import hhda.request.IncompleteHistoryStore;
import hhda.request.RequestFilter;
import hhda.request.RequestStore;
import hhda.standing.losses.LossFactorGap;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.store.archive.ArchiveStore;
import hhda.workspace.gateway.GatewayStatus;
import hhda.workspace.today.CheckItems;
import hhda.workspace.today.CollectorItems;
import hhda.workspace.today.FileItems;
import hhda.workspace.today.GatewayItems;
import hhda.workspace.today.RunItems;
import hhda.workspace.today.StopSummary;
import hhda.workspace.today.StopSummaryCache;
import hhda.workspace.today.TodayItem;
import hhda.workspace.today.TodayItem.Topic;
import hhda.workspace.today.TodayItem.Urgency;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What needs attention, most urgent first. */
public final class TodayAgenda {
    private static final long BEFORE_FIRST_ENTRY = 0;
    private static final int BACKUP_DAYS = 7;

    private static final int DAYS_CHARTED = 10;

    private static final int DAYS_AHEAD = 14;
    /** Enough for all six codes over a long weekend. A larger backlog is already urgent, and would take minutes to check. */
    private static final int MOST_RUNS_CHECKED = 30;

    private final WorkspaceServices services;

    TodayAgenda(WorkspaceServices services) {
        this.services = services;
    }

    /** Everything, with the lines from the checks. */
    public List<TodayItem> allItems(Progress progress) {
        return Stream.concat(items().stream(), checkItems(progress).stream())
                .sorted(TodayItem.MOST_URGENT_FIRST)
                .toList();
    }

    /** Checks each run that is due by the next working day, and the latest day with data. Each costs a run's work. */
    public List<TodayItem> checkItems(Progress progress) {
        if (!services.identity.market().aggregates()) {
            return List.of();
        }
        LocalDate next = new StandingDataService(services).workingDays().after(services.host.today(), 1);
        RunService runs = new RunService(services);
        StopSummaryCache checks = new StopSummaryCache(
                runs.checker(next), services.folder.work().resolve("today-checks"), services.readOnly);
        List<Timetable.Slot> owed =
                runs.timetable().stream().filter(slot -> slot.isOwed(next)).toList();
        int unchecked = Math.max(0, owed.size() - MOST_RUNS_CHECKED);
        List<StopSummary> checked = new ArrayList<>(owed.stream()
                .skip(unchecked)
                .map(slot -> checks.of(slot.scope(), progress))
                .toList());
        List<TodayItem> items = new ArrayList<>(CheckItems.stops(checked, unchecked));
        Optional<LocalDate> latest = services.database.read(sql -> new ConsumptionStore(sql)
                .latestDay(services.host.today())
                .filter(day -> new ArchiveStore(sql).holding(day).isEmpty()));
        if (latest.isPresent()
                && checked.stream()
                        .noneMatch(result -> result.scope().day().date().equals(latest.get()))) {
            checked.add(checks.of(RunScope.whole(latest.get(), SettlementCode.II), progress));
        }
        checks.save();
        items.addAll(CheckItems.excluded(checked));
        return items;
    }

    /** All but the lines from the checks, which take longer. */
    public List<TodayItem> items() {
        LocalDate today = services.host.today();
        return Stream.of(
                        services.database.read(FileItems::of).stream(),
                        gateway(),
                        refreshes(today),
                        instructions(today),
                        requests(),
                        leftUndone(BEFORE_FIRST_ENTRY),
                        services.identity.market().aggregates() ? halfHourly(today) : awaiting(),
                        backup(today))
                .flatMap(each -> each)
                .sorted(TodayItem.MOST_URGENT_FIRST)
                .toList();
    }

    private Stream<TodayItem> gateway() {
        GatewayStatus status = new GatewayService(services).status();
        Set<String> held = Set.copyOf(status.held().names());
        // An unconfirmed outbox is not looked in, so we cannot say what is still there.
        List<SentFile> uncollected = status.outbox().kind() == GatewayFolder.Kind.UNCONFIRMED
                ? List.of()
                : services.outbox.waiting().stream()
                        .filter(file -> !held.contains(file.name()))
                        .toList();
        return Stream.concat(
                GatewayItems.of(status).stream(),
                RunItems.uncollected(uncollected, services.host.clock().instant()).stream());
    }

    /** What has been left for an analyst since a ledger entry, by files and instructions that themselves went through. */
    List<String> raisedAfter(long entry) {
        return leftUndone(entry).map(TodayItem::sentence).toList();
    }

    private Stream<TodayItem> leftUndone(long afterEntry) {
        List<TodayItem> items = new ArrayList<>();
        services.database.scan(sql -> {
            for (ShortRefresh each : new ShortRefreshStore(sql).raisedAfter(afterEntry)) {
                items.add(new TodayItem(
                        Urgency.LATE,
                        Topic.INSTRUCTION,
                        each.sentence(),
                        each.refresh().id()));
            }
            List<DecidedRequest> failed = new RequestStore(sql).failedAfter(afterEntry);
            if (!failed.isEmpty()) {
                DecidedRequest first = failed.get(0);
                items.add(new TodayItem(
                        Urgency.LATE,
                        Topic.REQUEST,
                        Words.count(failed.size(), "request has", "requests have") + " failed, starting with request "
                                + first.request().id() + ". " + first.decision().note(),
                        first.request().id()));
            }
            for (IncompleteHistoryAnswer gap : new IncompleteHistoryStore(sql).raisedAfter(afterEntry)) {
                items.add(new TodayItem(
                        Urgency.NOW,
                        Topic.REQUEST,
                        gap.sentence(),
                        gap.request().id()));
            }
        });
        return items.stream();
    }

    private Stream<TodayItem> halfHourly(LocalDate today) {
        List<Timetable.Slot> slots = new TimetableService(services).slots();
        List<TodayItem> items =
                new ArrayList<>(RunItems.owed(slots, services.host.clock().instant()));
        services.database.scan(sql -> {
            if (slots.isEmpty()) {
                items.addAll(RunItems.unstarted(sql));
            }
            items.addAll(CollectorItems.refusedDays(sql));
            items.addAll(CollectorItems.quiet(sql, today));
        });
        return Stream.concat(items.stream(), lossFactors(today));
    }

    private Stream<TodayItem> refreshes(LocalDate today) {
        return new SourceService(services)
                .all().stream()
                        .flatMap(source -> source.refresh().warning(today).stream()
                                .map(warning -> new TodayItem(
                                        Urgency.SOON, Topic.REFRESH, source.participant() + ": " + warning)));
    }

    /** Failed instructions by age: an item for those past the two working days, one for those within, and one for those reported. */
    private Stream<TodayItem> instructions(LocalDate today) {
        WorkingDays calendar = new StandingDataService(services).workingDays();
        LocalDate inTime = Stream.iterate(today, day -> day.minusDays(1))
                .takeWhile(day -> !calendar.after(day, InstructionWithStatus.DAYS_TO_REPORT)
                        .isBefore(today))
                .reduce((later, earlier) -> earlier)
                .orElse(today);
        Instant cutoff = SettlementDay.midnight(inTime);
        InstructionFilter open = InstructionFilter.PROBLEMS
                .in(InstructionState.FAILED, InstructionState.DISCARDED, InstructionState.APPLIED)
                .notReplaced()
                .reported(false);
        return Stream.of(
                        problems(
                                Urgency.LATE,
                                open.firstFailedBefore(cutoff),
                                "past the two working days for reporting"),
                        problems(
                                Urgency.NOW,
                                open.firstFailedSince(cutoff),
                                "still within the two working days for reporting"),
                        problems(
                                Urgency.SOON,
                                InstructionFilter.PROBLEMS.notReplaced().reported(true),
                                "reported and waiting for the agent"))
                .flatMap(each -> each);
    }

    private Stream<TodayItem> problems(Urgency urgency, InstructionFilter filter, String state) {
        PagedQuery<InstructionWithStatus> listing = InstructionStore.list(services.database, filter);
        return listing.page(null, 0, 1).stream()
                .map(oldest -> new TodayItem(
                        urgency,
                        Topic.INSTRUCTION,
                        Words.count(listing.count(), "failed instruction is", "failed instructions are") + " " + state
                                + ". The oldest failed on "
                                + Dates.show(SettlementDay.dateAt(Objects.requireNonNull(oldest.firstFailed()))) + ".",
                        oldest.instruction().id()));
    }

    private Stream<TodayItem> awaiting() {
        return InstructionStore.list(services.database, InstructionFilter.ALL.in(InstructionState.AWAITING))
                .all()
                .stream()
                .map(InstructionWithStatus::instruction)
                .map(refresh -> new TodayItem(
                        Urgency.LATE,
                        Topic.INSTRUCTION,
                        "The refresh from " + refresh.source().id()
                                + " must be accepted or discarded. Its later instructions are waiting.",
                        refresh.id()));
    }

    private Stream<TodayItem> requests() {
        PagedQuery<DecidedRequest> pending = new RequestService(services).list(RequestFilter.PENDING);
        return pending.page(null, 0, 1).stream()
                .map(oldest -> new TodayItem(
                        Urgency.NOW,
                        Topic.REQUEST,
                        Words.count(pending.count(), "appointment is", "appointments are")
                                + " waiting to be accepted or rejected.",
                        oldest.request().id()));
    }

    /** Factors that recent days lack matter now; those that the coming weeks lack are a reminder to fetch next year's. */
    private Stream<TodayItem> lossFactors(LocalDate today) {
        return new StandingDataService(services)
                .lossGaps(new DateRange(today.minusDays(DAYS_CHARTED), today.plusDays(DAYS_AHEAD))).stream()
                        .collect(Collectors.groupingBy(
                                LossFactorGap::days,
                                LinkedHashMap::new,
                                Collectors.mapping(LossFactorGap::distributor, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(gap -> new TodayItem(
                                gap.getKey().from().isBefore(today) ? Urgency.NOW : Urgency.SOON,
                                Topic.LOSS_FACTORS,
                                "No loss factors are held from " + Words.list(gap.getValue()) + " for the days "
                                        + gap.getKey() + "."));
    }

    private Stream<TodayItem> backup(LocalDate today) {
        PagedQuery<LedgerEntry> backups =
                Ledger.list(services.database, LedgerFilter.ALL.doing(LedgerAction.BACKUP_MADE));
        Optional<LedgerEntry> last =
                backups.page(null, Math.max(0, backups.count() - 1), 1).stream().findFirst();
        LocalDate since = SettlementDay.dateAt(last.orElseGet(() -> Ledger.list(services.database, LedgerFilter.ALL)
                        .page(null, 0, 1)
                        .get(0))
                .time());
        if (today.isBefore(since.plusDays(BACKUP_DAYS))) {
            return Stream.empty();
        }
        String sentence = last.isEmpty()
                ? "This workspace has never been backed up. File > Daily Backups does it for you each day."
                : "The last backup was made on " + Dates.show(since) + ".";
        return Stream.of(new TodayItem(Urgency.SOON, Topic.BACKUP, sentence));
    }

    /** Recent Settlement Days on which there is something to settle. It costs a run's work for each. */
    public List<DataCompleteness> completeness() {
        if (!services.identity.market().aggregates()) {
            return List.of();
        }
        LocalDate today = services.host.today();
        return today.minusDays(DAYS_CHARTED)
                .datesUntil(today)
                .filter(day -> services.database
                        .read(sql -> new ArchiveStore(sql).holding(day))
                        .isEmpty())
                .map(day -> services.database.read(sql -> DataCompleteness.of(sql, day)))
                .filter(day -> day.total() > 0)
                .toList();
    }
}
