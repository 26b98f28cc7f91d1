package hhda.workspace;

import hhda.aggregation.timetable.Timetable;
import hhda.aggregation.settle.DataCompleteness;
import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Dates;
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
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What needs attention, most urgent first. */
public final class TodayAgenda {
    private static final long BEFORE_FIRST_ENTRY = 0;
    private static final int BACKUP_DAYS = 7;
    private static final int FILES_NAMED = 5;
    private static final int DAYS_CHARTED = 10;

    private static final int DAYS_AHEAD = 14;

    private final WorkspaceServices services;

    public enum Urgency {
        LATE,
        NOW,
        SOON
    }

    /** What an item is about. Among items of one urgency, this is their order. */
    public enum Topic {
        RUNS,
        SOURCE,
        FILE,
        INSTRUCTION,
        REQUEST,
        LOSS_FACTORS,
        REFRESH,
        BACKUP
    }

    /** One thing to do. Those about a file, an instruction or a request have the id of the one to start at. */
    public record Item(Urgency urgency, Topic topic, String sentence, OptionalLong subjectId) {
        Item(Urgency urgency, Topic topic, String sentence) {
            this(urgency, topic, sentence, OptionalLong.empty());
        }

        Item(Urgency urgency, Topic topic, String sentence, long subjectId) {
            this(urgency, topic, sentence, OptionalLong.of(subjectId));
        }

        /** Only for the topics that have a subject. */
        public long id() {
            return subjectId.orElseThrow();
        }
    }

    TodayAgenda(WorkspaceServices services) {
        this.services = services;
    }

    public List<Item> items() {
        LocalDate today = services.host.today();
        return Stream.of(
                        runs(today),
                        sources(today),
                        files(),
                        instructions(today),
                        requests(),
                        leftUndone(BEFORE_FIRST_ENTRY),
                        services.identity.market().aggregates() ? lossFactors(today) : awaiting(),
                        backup(today))
                .flatMap(each -> each)
                .sorted(Comparator.comparing(Item::urgency).thenComparing(Item::topic))
                .toList();
    }

    /** What has been left for an analyst since a ledger entry, by files and instructions that themselves went through. */
    List<String> raisedAfter(long entry) {
        return leftUndone(entry).map(Item::sentence).toList();
    }

    private Stream<Item> leftUndone(long afterEntry) {
        List<Item> items = new ArrayList<>();
        services.database.scan(sql -> {
            for (ShortRefresh each : new ShortRefreshStore(sql).raisedAfter(afterEntry)) {
                items.add(new Item(
                        Urgency.LATE,
                        Topic.INSTRUCTION,
                        each.sentence(),
                        each.refresh().id()));
            }
            List<DecidedRequest> failed = new RequestStore(sql).failedAfter(afterEntry);
            if (!failed.isEmpty()) {
                DecidedRequest first = failed.get(0);
                items.add(new Item(
                        Urgency.LATE,
                        Topic.REQUEST,
                        Words.count(failed.size(), "request has", "requests have") + " failed, starting with request "
                                + first.request().id() + ". " + first.decision().note(),
                        first.request().id()));
            }
            for (IncompleteHistoryAnswer gap : new IncompleteHistoryStore(sql).raisedAfter(afterEntry)) {
                items.add(new Item(
                        Urgency.NOW,
                        Topic.REQUEST,
                        gap.sentence(),
                        gap.request().id()));
            }
        });
        return items.stream();
    }

    private Stream<Item> runs(LocalDate today) {
        Map<Timetable.State, List<Timetable.Slot>> owed = new RunService(services)
                .timetable().stream()
                        .filter(slot -> slot.isOwed(today))
                        .collect(Collectors.groupingBy(slot -> slot.state(today)));
        return owed.entrySet().stream().map(group -> {
            Timetable.Slot first = group.getValue().get(0);
            boolean late = group.getKey() == Timetable.State.OVERDUE;
            return new Item(
                    late ? Urgency.LATE : Urgency.NOW,
                    Topic.RUNS,
                    Words.count(group.getValue().size(), "run is", "runs are") + (late ? " overdue" : " due today")
                            + (first.estimated() ? " by the estimated timetable" : "") + ", starting with "
                            + first.scope() + ".");
        });
    }

    private Stream<Item> sources(LocalDate today) {
        return new SourceService(services)
                .all().stream()
                        .flatMap(source -> Stream.concat(
                                source.enabled()
                                        ? Stream.empty()
                                        : Stream.of(
                                                new Item(
                                                        Urgency.LATE,
                                                        Topic.SOURCE,
                                                        source.participant()
                                                                + " is disabled, so none of its instructions are being processed.")),
                                source.refresh().warning(today).stream()
                                        .map(warning -> new Item(
                                                Urgency.SOON, Topic.REFRESH, source.participant() + ": " + warning))));
    }

    private Stream<Item> files() {
        List<ReceivedFile> files = new FileService(services).unresolved();
        Set<Long> heldBack = services.database.read(sql -> new ReceivedFileStore(sql).heldBack());
        List<Item> items = new ArrayList<>();
        for (ReceivedFile file : files.subList(0, Math.min(files.size(), FILES_NAMED))) {
            items.add(new Item(Urgency.NOW, Topic.FILE, sentenceFor(file, heldBack.contains(file.id())), file.id()));
        }
        if (files.size() > FILES_NAMED) {
            String rest = Words.count(files.size() - (long) FILES_NAMED, "more file is", "more files are");
            items.add(new Item(
                    Urgency.NOW,
                    Topic.FILE,
                    rest + " in error or waiting.",
                    files.get(FILES_NAMED).id()));
        }
        return items.stream();
    }

    private static String sentenceFor(ReceivedFile file, boolean heldBack) {
        if (file.area() == FileArea.ERROR) {
            return file.arrival().title() + " is in error. " + file.note();
        }
        return heldBack ? file.note() : file.arrival().name() + " is in receipt.";
    }

    /** Failed instructions by age: an item for those past the two working days, one for those within, and one for those reported. */
    private Stream<Item> instructions(LocalDate today) {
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

    private Stream<Item> problems(Urgency urgency, InstructionFilter filter, String state) {
        PagedQuery<InstructionWithStatus> listing = InstructionStore.list(services.database, filter);
        return listing.page(null, 0, 1).stream()
                .map(oldest -> new Item(
                        urgency,
                        Topic.INSTRUCTION,
                        Words.count(listing.count(), "failed instruction is", "failed instructions are") + " " + state
                                + ". The oldest failed on "
                                + Dates.show(SettlementDay.dateAt(Objects.requireNonNull(oldest.firstFailed()))) + ".",
                        oldest.instruction().id()));
    }

    private Stream<Item> awaiting() {
        return InstructionStore.list(services.database, InstructionFilter.ALL.in(InstructionState.AWAITING))
                .all()
                .stream()
                .map(InstructionWithStatus::instruction)
                .map(refresh -> new Item(
                        Urgency.LATE,
                        Topic.INSTRUCTION,
                        "The refresh from " + refresh.source().id()
                                + " must be accepted or discarded. Its later instructions are waiting.",
                        refresh.id()));
    }

    private Stream<Item> requests() {
        PagedQuery<DecidedRequest> pending = new RequestService(services).list(RequestFilter.PENDING);
        return pending.page(null, 0, 1).stream()
                .map(oldest -> new Item(
                        Urgency.NOW,
                        Topic.REQUEST,
                        Words.count(pending.count(), "appointment is", "appointments are")
                                + " waiting to be accepted or rejected.",
                        oldest.request().id()));
    }

    /** Factors that recent days lack matter now; those that the coming weeks lack are a reminder to fetch next year's. */
    private Stream<Item> lossFactors(LocalDate today) {
        return new StandingDataService(services)
                .lossGaps(new DateRange(today.minusDays(DAYS_CHARTED), today.plusDays(DAYS_AHEAD))).stream()
                        .collect(Collectors.groupingBy(
                                LossFactorGap::days,
                                LinkedHashMap::new,
                                Collectors.mapping(LossFactorGap::distributor, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(gap -> new Item(
                                gap.getKey().from().isBefore(today) ? Urgency.NOW : Urgency.SOON,
                                Topic.LOSS_FACTORS,
                                "No loss factors are held from " + Words.list(gap.getValue()) + " for the days "
                                        + gap.getKey() + "."));
    }

    private Stream<Item> backup(LocalDate today) {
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
        return Stream.of(new Item(Urgency.SOON, Topic.BACKUP, sentence));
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
