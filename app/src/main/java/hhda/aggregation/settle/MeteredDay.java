package hhda.aggregation.settle;

import hhda.consumption.ConsumptionReader;
import hhda.consumption.ConsumptionVersion;
import hhda.market.DateRange;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.store.RelationshipStore;
import hhda.standing.LossClass;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One Metering System's day as its collectors sent it: every version, most recent first, and how good the usable ones are. */
public record MeteredDay(LocalDate day, Quality quality, List<ConsumptionVersion> versions, List<Long> whByPeriod) {
    public enum Quality {
        ACTUAL,
        ESTIMATED,
        PARTIAL,
        MISSING
    }

    /** Each day with data, and each without on which data was due, between the first and last days that anything has data for. */
    public static List<MeteredDay> of(SqlSession sql, Mpan mpan, long knownAt) {
        return of(sql, mpan, knownAt, new ConsumptionReader(sql, knownAt, Edition.LATEST).byDay(mpan));
    }

    /** The same for a few days. */
    public static List<MeteredDay> of(SqlSession sql, Mpan mpan, long knownAt, DateRange range) {
        ConsumptionReader reader = new ConsumptionReader(sql, knownAt, Edition.LATEST);
        SortedMap<LocalDate, List<ConsumptionVersion>> byDay = new TreeMap<>();
        range.from().datesUntil(range.to().plusDays(1)).forEach(day -> byDay.put(day, reader.of(mpan, day)));
        return of(sql, mpan, knownAt, byDay);
    }

    private static List<MeteredDay> of(
            SqlSession sql, Mpan mpan, long knownAt, SortedMap<LocalDate, List<ConsumptionVersion>> byDay) {

        RelationshipHistory history = HeldRelationship.history(new RelationshipStore(sql).of(mpan, knownAt));
        Settings settings = Settings.read(sql, knownAt);
        StandingData standing = StandingData.read(sql, knownAt);
        List<MeteredDay> days = new ArrayList<>();
        byDay.forEach((day, sent) -> {
            List<ConsumptionVersion> versions = sent.stream()
                    .sorted(ConsumptionVersion.mostRecentFirst(settings))
                    .toList();
            Optional<RegistrationOnDay> position = RegistrationOnDay.of(history, day);
            if (!versions.isEmpty()
                    || position.filter(RegistrationOnDay::energised).isPresent()) {
                List<ConsumptionVersion> usable = versions.stream()
                        .filter(version -> version.isActive()
                                && position.map(at -> at.collector()
                                                .equals(version.delivery().collector()))
                                        .orElse(true))
                        .toList();
                Direction direction = position.flatMap(at -> standing.lossClass(
                                at.lossClass(),
                                standing.nearestDay(
                                        StandingKind.LOSS_CLASS, at.lossClass().toString(), day)))
                        .map(LossClass::direction)
                        .orElse(Direction.IMPORT);
                List<ConsumptionVersion> right =
                        usable.stream().filter(version -> version.is(direction)).toList();
                PeriodValues values = new PeriodValues(
                        new SettlementDay(day).periods(),
                        right.isEmpty() ? usable : right,
                        settings.isFlagCEstimated());
                days.add(new MeteredDay(
                        day,
                        values.quality(),
                        versions,
                        IntStream.range(0, values.size())
                                .filter(values::has)
                                .mapToObj(values::wh)
                                .toList()));
            }
        });
        return days;
    }
}
