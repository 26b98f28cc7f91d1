package hhda.aggregation.settle;

import hhda.aggregation.RunTotal;
import hhda.aggregation.RunWarning;
import hhda.consumption.ConsumptionVersion;
import hhda.consumption.Disconnection;
import hhda.market.Direction;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Sums a day's demand disconnection volumes, event by event, under the classes and factors that each Metering System settled with. */
public final class DisconnectionAccumulator {
    private final SettlementDay day;
    private final Comparator<Disconnection> recency;
    private final boolean estimated;
    private final Map<Long, List<Disconnection>> bySystem;
    /** For each event, the most recent volumes that were used. Its times are theirs. */
    private final SortedMap<String, Disconnection> latest = new TreeMap<>();

    private final Map<String, TotalsAccumulator> totals = new HashMap<>();
    private final Map<Mpan, Long> whBySystem = new HashMap<>();
    private final List<PeriodValues> used = new ArrayList<>();
    private final List<RunWarning> warnings = new ArrayList<>();

    DisconnectionAccumulator(SettlementDay day, Settings settings, List<Disconnection> disconnections) {
        this.day = day;
        this.recency =
                Comparator.comparing(DisconnectionAccumulator::volumes, ConsumptionVersion.mostRecentFirst(settings));
        this.estimated = settings.areDisconnectionVolumesEstimated();
        this.bySystem = disconnections.stream().collect(Collectors.groupingBy(Disconnection::mpan));
    }

    /** Those that were cut off, whose outcomes it must be given in this order. */
    List<Mpan> systems() {
        return bySystem.keySet().stream().sorted().map(Mpan::new).toList();
    }

    void add(SystemOutcome outcome) {
        if (outcome instanceof SystemOutcome.Settled settled) {
            withVolumes(settled.mpan()).forEach((event, sent) -> add(settled, event, sent));
        } else {
            leaveOut(outcome.mpan());
        }
    }

    void leaveOut(Mpan mpan) {
        withVolumes(mpan)
                .keySet()
                .forEach(event -> warnings.add(new RunWarning(
                        mpan, "It was not settled, so its volumes in event " + event + " are left out.")));
    }

    /** Each event that cut a Metering System off, with whatever volumes were sent for it. */
    private SortedMap<String, List<Disconnection>> withVolumes(Mpan mpan) {
        return Objects.requireNonNull(bySystem.get(mpan.core())).stream()
                .collect(Collectors.groupingBy(each -> each.event().id(), TreeMap::new, Collectors.toList()));
    }

    private static ConsumptionVersion volumes(Disconnection sent) {
        return Objects.requireNonNull(sent.volumes());
    }

    private void add(SystemOutcome.Settled settled, String event, List<Disconnection> sent) {
        Direction direction = settled.parameters().lossClass().direction();
        List<Disconnection> usable = sent.stream()
                .filter(each -> volumes(each)
                                .delivery()
                                .collector()
                                .equals(settled.registered().collector())
                        && (volumes(each).quantity().isEmpty() || volumes(each).is(direction)))
                .sorted(recency)
                .toList();
        if (usable.isEmpty()) {
            warnings.add(new RunWarning(
                    settled.mpan(),
                    "It was cut off in event " + event + ", but "
                            + settled.registered().collector() + " has sent no " + Words.key(direction)
                            + " volumes for it."));
            return;
        }
        PeriodValues values = new PeriodValues(
                        day.periods(),
                        usable.stream().map(DisconnectionAccumulator::volumes).toList(),
                        true)
                .classedAs(estimated);
        usable.get(0)
                .event()
                .describeVolumesOutside(day, values::wh, values.size())
                .ifPresent(outside -> warnings.add(new RunWarning(
                        settled.mpan(), "Its disconnection volumes have " + outside + ". They are sent as they are.")));
        latest.merge(event, usable.get(0), BinaryOperator.minBy(recency));
        totals.computeIfAbsent(event, id -> new TotalsAccumulator(day.periods()))
                .add(settled, values);
        whBySystem.merge(settled.mpan(), values.meteredWh(), Long::sum);
        used.add(values);
    }

    /** The volumes that were summed for each Metering System, over all events. */
    public Map<Mpan, Long> whBySystem() {
        return whBySystem;
    }

    public boolean uses(long file) {
        return used.stream().anyMatch(values -> values.comesFrom(file));
    }

    /** Each event that has volumes, in order of id, with its totals. */
    public List<Map.Entry<Disconnection.Event, List<RunTotal>>> byEvent() {
        return latest.values().stream()
                .map(Disconnection::event)
                .map(event -> Map.entry(
                        event, Objects.requireNonNull(totals.get(event.id())).list()))
                .toList();
    }

    public List<RunWarning> warnings() {
        return warnings;
    }
}
