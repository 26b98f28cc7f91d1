package hhda.aggregation.cases;

import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionReader;
import hhda.consumption.ConsumptionVersion;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.flow.FaultyFile;
import hhda.flow.LineReader;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.StoredFiles;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through what we hold for why a case has arisen. It goes by the case's latest day, which is the likeliest to last. */
public final class CauseFinder {
    private static final int MOST_FILES_SEARCHED = 10;
    private static final int DAYS_LOOKED_BACK = 60;

    private final SqlSession sql;
    private final StoredFiles storage;
    private final ExceptionCase subject;
    private final Mpan mpan;
    private final LocalDate day;
    private final CauseStore store;
    private final List<CauseStore.Span> spans;
    private final ConsumptionReader consumption;
    private final Comparator<ConsumptionVersion> mostRecentFirst;
    private final List<LikelyCause> causes = new ArrayList<>();

    private CauseFinder(SqlSession sql, StoredFiles storage, ExceptionCase subject) {
        this.sql = sql;
        this.storage = storage;
        this.subject = subject;
        this.mpan = subject.key().mpan();
        this.day = subject.span().to();
        this.store = new CauseStore(sql, mpan);
        this.spans = store.spans();
        this.consumption = new ConsumptionReader(sql, Ledger.NOW, Edition.LATEST);
        this.mostRecentFirst = ConsumptionVersion.mostRecentFirst(Settings.read(sql, Ledger.NOW));
    }

    /** The likeliest first. A case whose cause has gone has none. */
    public static List<LikelyCause> of(SqlSession sql, StoredFiles storage, ExceptionCase subject) {
        return subject.isCured() ? List.of() : new CauseFinder(sql, storage, subject).find();
    }

    private List<LikelyCause> find() {
        instructions();
        switch (subject.key().check()) {
            case NOT_EXPECTED -> notAppointed();
            case WRONG_COLLECTOR -> otherCollectors();
            case MISSING -> missing();
            case DE_ENERGISED ->
                onTimeline("It is registered as de-energised from " + Dates.show(startOfStatus())
                        + ", but its meter is recording energy. It has probably been energised again.");
            case WRONG_SUPPLIER -> wrongSupplier();
            case DIRECTION, EXCLUDED -> fromOutcome();
        }
        return causes;
    }

    private void onTimeline(String sentence) {
        causes.add(new LikelyCause(sentence, new LikelyCause.OnTimeline()));
    }

    private void inFile(long file, String sentence) {
        causes.add(new LikelyCause(sentence, new LikelyCause.InFile(file)));
    }

    private String nameOf(long file) {
        return new ReceivedFileStore(sql).get(file).arrival().name();
    }

    private List<ConsumptionVersion> versions(LocalDate on) {
        return consumption.of(mpan, on).stream()
                .filter(ConsumptionVersion::isActive)
                .sorted(mostRecentFirst)
                .toList();
    }

    private void instructions() {
        boolean unappointed = subject.key().check() == CaseCheck.NOT_EXPECTED;
        for (CauseStore.OpenInstruction each : store.openInstructions(day)) {
            String state = switch (each.state()) {
                case FAILED -> "has failed";
                case DISCARDED -> "was discarded";
                default -> "is waiting";
            };
            causes.add(new LikelyCause(
                    "Instruction " + each.number() + " from " + each.source().id()
                            + (unappointed && each.appoints()
                                    ? " would appoint us, but "
                                    : " would change its registration, but ")
                            + state + ".",
                    new LikelyCause.InInstruction(each.id())));
        }
        unloadedFiles(FileArrival::instructions, "An instruction about it is in ");
    }

    /** A file that did not load has left no facts, so its text is searched for the MPAN. */
    private void unloadedFiles(Predicate<FileArrival> which, String opening) {
        ReceivedFileStore files = new ReceivedFileStore(sql);
        Stream.of(FileArea.ERROR, FileArea.RECEIPT, FileArea.CORRUPT)
                .flatMap(area -> files.in(area).stream())
                .filter(file -> which.test(file.arrival()))
                .sorted(Comparator.comparingLong(ReceivedFile::id).reversed())
                .limit(MOST_FILES_SEARCHED)
                .filter(this::mentionsMpan)
                .forEach(file -> inFile(
                        file.id(),
                        opening
                                + file.arrival().name()
                                + (file.area() == FileArea.RECEIPT ? ", which is waiting. " : ", which was rejected. ")
                                + file.note()));
    }

    private boolean mentionsMpan(ReceivedFile file) {
        try (LineReader lines = new LineReader(
                storage.open(file.arrival().stored(), file.arrival().member()))) {
            while (lines.next()) {
                if (lines.text().contains(mpan.toString())) {
                    return true;
                }
            }
            return false;
        } catch (IOException | FaultyFile unreadable) {
            return false;
        }
    }

    private void notAppointed() {
        Optional<CauseStore.Span> before = lastBefore(span -> true);
        Optional<CauseStore.Span> after = firstAfter(span -> true);
        before.ifPresent(span -> onTimeline("Our appointment ended on "
                + Dates.show(span.days().to()) + ", and the collector is still sending to us."));
        after.ifPresent(span -> onTimeline("The data starts before our appointment does, on "
                + Dates.show(span.days().from()) + "."));
        if (spans.isEmpty() && causes.isEmpty()) {
            versions(day).stream()
                    .findFirst()
                    .ifPresent(version -> inFile(
                            version.delivery().file(),
                            "We hold no appointment for it on any day. Its data names the Supplier "
                                    + version.supplier() + ", who may not have registered us."));
        }
    }

    private void otherCollectors() {
        Set<ParticipantId> told = new HashSet<>();
        for (ConsumptionVersion version : versions(day)) {
            ParticipantId sender = version.delivery().collector();
            if (!sender.equals(subject.parties().collector()) && told.add(sender)) {
                inFile(
                        version.delivery().file(),
                        "The data is coming from " + sender
                                + relation("collector", span -> span.collector().equals(sender))
                                + ". The appointed collector is "
                                + subject.parties().collector() + ".");
            }
        }
    }

    private void wrongSupplier() {
        ParticipantId named = subject.parties().other();
        versions(day).stream()
                .filter(version -> version.supplier().equals(named))
                .findFirst()
                .ifPresent(version -> inFile(
                        version.delivery().file(),
                        "The data names " + named
                                + relation("Supplier", span -> span.supplier().equals(named)) + ". It is settled to "
                                + subject.parties().supplier() + ", who is registered."));
    }

    /** How a party stands to the Metering System on other days. */
    private String relation(String role, Predicate<CauseStore.Span> itsOwn) {
        Optional<CauseStore.Span> before = lastBefore(itsOwn);
        if (before.isPresent()) {
            return ", the previous " + role + ", whose last day was "
                    + Dates.show(before.get().days().to());
        }
        return firstAfter(itsOwn)
                .map(span -> ", the next " + role + ", whose first day is "
                        + Dates.show(span.days().from()))
                .orElse(", who has never been its " + role + " in our time");
    }

    private Optional<CauseStore.Span> lastBefore(Predicate<CauseStore.Span> which) {
        return spans.stream()
                .filter(which.and(span -> span.days().to().isBefore(day)))
                .reduce((earlier, later) -> later);
    }

    private Optional<CauseStore.Span> firstAfter(Predicate<CauseStore.Span> which) {
        return spans.stream()
                .filter(which.and(span -> span.days().from().isAfter(day)))
                .findFirst();
    }

    private LocalDate startOfStatus() {
        LocalDate lastEnergised = lastBefore(CauseStore.Span::energised)
                .map(span -> span.days().to())
                .orElse(LocalDate.MIN);
        return spans.stream()
                .map(span -> span.days().from())
                .filter(lastEnergised::isBefore)
                .findFirst()
                .orElse(day);
    }

    private void missing() {
        ParticipantId collector = Objects.requireNonNull(subject.parties().collector());
        otherCollectors();
        Set<LocalDate> days = subject.days().stream().map(CaseDay::day).collect(Collectors.toSet());
        store.refused(subject.span()).stream()
                .filter(refused -> days.contains(refused.day()))
                .findFirst()
                .ifPresent(refused -> inFile(
                        refused.file(),
                        "Its data for " + Dates.show(refused.day()) + " was refused from " + nameOf(refused.file())
                                + ", whose findings say why."));
        store.withdrawn(day)
                .forEach(file -> inFile(
                        file,
                        "Its data for " + Dates.show(day) + " is in " + nameOf(file) + ", which has been withdrawn."));
        Instant firstDay = SettlementDay.midnight(subject.span().from());
        unloadedFiles(
                file -> !file.instructions()
                        && !file.delivered().isBefore(firstDay)
                        && (file.source() == null || file.source().id().equals(collector)),
                "Data for it is in ");
        Direction direction = outcome() instanceof SystemOutcome.Appointed system && system.parameters() != null
                ? system.parameters().lossClass().direction()
                : Direction.IMPORT;
        versions(day).stream()
                .filter(version -> version.delivery().collector().equals(collector))
                .sorted(Comparator.comparing(version -> !version.is(direction)))
                .findFirst()
                .ifPresent(version -> inFile(
                        version.delivery().file(),
                        "The latest data for " + Dates.show(day) + " has only "
                                + version.values().size() + " of its " + new SettlementDay(day).periods()
                                + " periods."));
        zeroReadings(direction);
        if (causes.isEmpty() && !store.hasSentAnything(collector, day)) {
            onTimeline(collector + " has sent no data for any Metering System for " + Dates.show(day) + ".");
        }
    }

    /** A meter that read zero and then fell silent was probably cut off before anyone registered it. */
    private void zeroReadings(Direction direction) {
        LocalDate lastRead = subject.span().from().minusDays(1);
        long zeroDays = Stream.iterate(lastRead, earlier -> earlier.minusDays(1))
                .limit(DAYS_LOOKED_BACK)
                .map(earlier -> versions(earlier).stream()
                        .filter(version -> version.is(direction))
                        .toList())
                .takeWhile(sent -> !sent.isEmpty() && sent.get(0).values().isAllZero())
                .count();
        if (zeroDays == 0) {
            return;
        }
        String since = "The meter has read zero since " + Dates.show(lastRead.minusDays(zeroDays - 1))
                + (zeroDays == DAYS_LOOKED_BACK ? " or earlier" : "");
        onTimeline(firstAfter(span -> !span.energised())
                .map(span -> since + ", before its de-energisation on "
                        + Dates.show(span.days().from()) + ". That date is probably too late.")
                .orElse(since
                        + ", and then its data stopped. It may have been de-energised without that being registered."));
    }

    private @Nullable SystemOutcome outcome() {
        return new DayAggregator(sql, RunScope.whole(day, SettlementCode.SF), RunBasis.NOW)
                .outcome(mpan)
                .orElse(null);
    }

    private void fromOutcome() {
        SystemOutcome outcome = outcome();
        if (subject.key().check() == CaseCheck.EXCLUDED && outcome instanceof SystemOutcome.Excluded excluded) {
            causes.add(new LikelyCause(
                    "It is left out of Settlement because " + excluded.why() + ".", new LikelyCause.InStandingData()));
        } else if (outcome instanceof SystemOutcome.Appointed system && system.parameters() != null) {
            Direction expected = system.parameters().lossClass().direction();
            versions(day).stream()
                    .filter(version -> version.is(expected.opposite()))
                    .findFirst()
                    .ifPresent(version -> inFile(
                            version.delivery().file(),
                            "The other direction is being sent: its loss factor class "
                                    + system.registered().lossClass() + " is for " + Words.key(expected)
                                    + ", and the data is " + Words.key(expected.opposite()) + "."));
        }
    }
}
