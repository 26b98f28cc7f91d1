package hhda.aggregation.output;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Check;
import hhda.aggregation.Run;
import hhda.aggregation.settle.Outcome;
import hhda.exchange.outbound.Notice;
import hhda.exchange.outbound.Outgoing;
import hhda.exchange.outbound.Sendable;
import hhda.flow.FlowWriter;
import hhda.market.Participant;
import hhda.market.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells each party of the exceptions that concern it: by D0235, and by notice where no flow has a place for them. */
public record ExceptionFlows(RunHeading heading, Set<String> unknownSuppliers) {
    public Stream<Sendable> of(List<Anomaly> anomalies, List<Outcome.Excluded> excluded) {
        List<Sendable> all = new ArrayList<>();
        byParty(
                        anomalies.stream()
                                .filter(each -> each.check() != Check.DIRECTION)
                                .sorted(Comparator.comparing(Anomaly::check)),
                        this::concerned)
                .forEach((party, its) ->
                        all.add(new Outgoing("D0235", party, heading.label(""), out -> report(out, its))));
        byParty(anomalies.stream().filter(each -> each.check() == Check.DIRECTION), this::concerned)
                .forEach((party, its) -> all.add(notice(
                        "NOTICE",
                        "Direction of energy flow",
                        party,
                        "The data for these Metering Systems is in the opposite direction to their loss factor classes. It was settled as zero, or as the right direction's data if there was any.",
                        its.stream()
                                .map(each -> each.mpan() + ": collector " + each.collector() + ", Supplier "
                                        + each.supplier()))));
        byParty(
                        excluded.stream().filter(Outcome.Excluded::forBmUnit),
                        each -> Stream.of(
                                heading.settings().svaa(),
                                new Participant(Role.SUPPLIER, each.position().supplier())))
                .forEach((party, its) -> all.add(notice(
                        "P0035",
                        "Invalid Data",
                        party,
                        "These Metering Systems were left out because their BM Unit data is invalid."
                                + (party.role().equals(Role.SVAA) ? " This copy is for the BSC Service Desk." : ""),
                        its.stream().map(each -> each.mpan() + ": " + each.why()))));
        return all.stream();
    }

    private Stream<Participant> concerned(Anomaly each) {
        boolean otherIsSupplier = each.check() == Check.WRONG_SUPPLIER;
        return Stream.of(
                        Stream.ofNullable(each.collector()).map(id -> new Participant(Role.HHDC, id)),
                        Stream.ofNullable(each.supplier()).map(id -> new Participant(Role.SUPPLIER, id)),
                        Stream.ofNullable(each.other())
                                .filter(id -> !(otherIsSupplier && unknownSuppliers.contains(id)))
                                .map(id -> new Participant(otherIsSupplier ? Role.SUPPLIER : Role.HHDC, id)))
                .flatMap(party -> party);
    }

    private static <T> SortedMap<Participant, List<T>> byParty(
            Stream<T> items, Function<T, Stream<Participant>> parties) {
        SortedMap<Participant, List<T>> grouped = new TreeMap<>();
        items.forEachOrdered(item -> parties.apply(item)
                .forEach(party ->
                        grouped.computeIfAbsent(party, key -> new ArrayList<>()).add(item)));
        return grouped;
    }

    private void report(FlowWriter out, List<Anomaly> anomalies) {
        Run run = heading.run();
        out.record("605", run.order().day().date(), run.order().code(), run.number());
        for (Anomaly each : anomalies) {
            switch (each.check()) {
                case NOT_EXPECTED -> out.record("996", each.mpan(), each.other());
                case WRONG_COLLECTOR, WRONG_SUPPLIER ->
                    out.record(
                            each.check() == Check.WRONG_COLLECTOR ? "997" : "00A",
                            each.mpan(),
                            each.collector(),
                            each.supplier(),
                            each.other());
                default ->
                    out.record(
                            each.check() == Check.MISSING ? "998" : "999",
                            each.mpan(),
                            each.collector(),
                            each.supplier());
            }
        }
    }

    private Notice notice(String kind, String title, Participant party, String opening, Stream<String> lines) {
        return new Notice(
                kind,
                title,
                party,
                heading.label(""),
                Stream.concat(
                                Stream.of("Run " + heading.run().number() + ", "
                                        + heading.run().order() + ". " + opening),
                                lines)
                        .toList());
    }
}
