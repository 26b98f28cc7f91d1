package hhda.aggregation;

import hhda.consumption.Disconnection;
import hhda.consumption.Version;
import hhda.market.Direction;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums a day's demand disconnection volumes, event by event, under the classes and factors that each Metering System settled with. */
final class DisconnectionTally implements Consumer<Outcome> {
    private final int periods;
    private final Comparator<Version> recency;
    private final boolean estimated;
    private final Map<Long, List<Disconnection>> bySystem;
    private final SortedMap<String, Disconnection.Event> events = new TreeMap<>();
    private final Map<String, Totals> totals = new HashMap<>();
    private final List<RunWarning> warnings = new ArrayList<>();

    /** The disconnections are in the order that they were loaded. */
    DisconnectionTally(SettlementDay day, Settings settings, List<Disconnection> disconnections) {
        this.periods = day.periods();
        this.recency = Version.mostRecentFirst(settings);
        this.estimated = settings.is(Setting.DISCONNECTION_CLASS, "estimated");
        this.bySystem = disconnections.stream().collect(Collectors.groupingBy(Disconnection::mpan));
        disconnections.forEach(each -> events.put(each.event().id(), each.event()));
    }

    /** Those that were cut off, whose outcomes it must be given in this order. */
    List<Mpan> systems() {
        return bySystem.keySet().stream().sorted().map(Mpan::new).toList();
    }

    @Override
    public void accept(Outcome outcome) {
        Objects.requireNonNull(bySystem.get(outcome.mpan().core())).stream()
                .collect(Collectors.groupingBy(
                        each -> each.event().id(),
                        TreeMap::new,
                        Collectors.flatMapping(each -> Stream.ofNullable(each.volumes()), Collectors.toList())))
                .forEach((event, versions) -> {
                    if (outcome instanceof Outcome.Settled settled) {
                        add(settled, event, versions);
                    } else if (!versions.isEmpty()) {
                        warnings.add(new RunWarning(
                                outcome.mpan(),
                                "It was not settled, so its volumes in event " + event + " are left out."));
                    }
                });
    }

    private void add(Outcome.Settled settled, String event, List<Version> versions) {
        Direction direction = settled.terms().lossClass().direction();
        List<Version> usable = versions.stream()
                .filter(each ->
                        each.delivery().collector().equals(settled.position().collector())
                                && (each.quantity().isEmpty() || each.is(direction)))
                .sorted(recency)
                .toList();
        if (usable.isEmpty()) {
            warnings.add(new RunWarning(
                    settled.mpan(),
                    "It was cut off in event " + event + ", but "
                            + settled.position().collector() + " has sent no " + Words.key(direction)
                            + " volumes for it."));
        } else {
            totals.computeIfAbsent(event, id -> new Totals(periods))
                    .add(settled, new Periods(periods, usable, true).classedAs(estimated));
        }
    }

    /** Each event that has volumes, in order of id, with its totals. */
    List<Map.Entry<Disconnection.Event, List<Total>>> byEvent() {
        return events.values().stream()
                .flatMap(event -> Stream.ofNullable(totals.get(event.id())).map(sums -> Map.entry(event, sums.list())))
                .toList();
    }

    List<RunWarning> warnings() {
        return warnings;
    }
}
