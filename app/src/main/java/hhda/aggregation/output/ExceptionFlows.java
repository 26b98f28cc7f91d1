package hhda.aggregation.output;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.aggregation.Run;
import hhda.aggregation.settle.SystemOutcome;
import hhda.exchange.outbound.OutboundFile;
import hhda.exchange.outbound.OutboundFlow;
import hhda.exchange.outbound.PrintableNotice;
import hhda.flow.FlowWriter;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells each party of the exceptions that concern it: by D0235, and by notice where no flow has a place for them. */
public record ExceptionFlows(RunHeading heading, Set<ParticipantId> unknownSuppliers) {
    public Stream<OutboundFile> of(List<ExceptionRecord> anomalies, List<SystemOutcome.Excluded> excluded) {
        List<OutboundFile> all = new ArrayList<>();
        byParty(
                        anomalies.stream()
                                .filter(each -> each.check() != ExceptionType.DIRECTION)
                                .sorted(Comparator.comparing(ExceptionRecord::check)),
                        this::concerned)
                .forEach((party, its) ->
                        all.add(new OutboundFlow("D0235", party, heading.label(), out -> report(out, its))));
        byParty(anomalies.stream().filter(each -> each.check() == ExceptionType.DIRECTION), this::concerned)
                .forEach((party, its) -> all.add(notice(
                        "NOTICE",
                        "Direction of energy flow",
                        party,
                        "The data for these Metering Systems is in the opposite direction to their loss factor classes. It was settled as zero, or as the right direction's data if there was any.",
                        its.stream()
                                .map(each -> each.mpan() + ": collector " + each.collector() + ", Supplier "
                                        + each.supplier()))));
        byParty(
                        excluded.stream().filter(SystemOutcome.Excluded::forBmUnit),
                        each -> Stream.of(
                                heading.settings().svaa(),
                                new Participant(
                                        MarketRole.SUPPLIER, each.registered().supplier())))
                .forEach((party, its) -> all.add(notice(
                        "P0035",
                        "Invalid Data",
                        party,
                        "These Metering Systems were left out because their BM Unit data is invalid."
                                + (party.role().equals(MarketRole.SVAA)
                                        ? " This copy is for the BSC Service Desk."
                                        : ""),
                        its.stream().map(each -> each.mpan() + ": " + each.why()))));
        return all.stream();
    }

    private Stream<Participant> concerned(ExceptionRecord each) {
        boolean otherIsSupplier = each.check() == ExceptionType.WRONG_SUPPLIER;
        return Stream.of(
                        Stream.ofNullable(each.collector()).map(id -> new Participant(MarketRole.HHDC, id)),
                        Stream.ofNullable(each.supplier()).map(id -> new Participant(MarketRole.SUPPLIER, id)),
                        Stream.ofNullable(each.other())
                                .filter(id -> !(otherIsSupplier && unknownSuppliers.contains(id)))
                                .map(id ->
                                        new Participant(otherIsSupplier ? MarketRole.SUPPLIER : MarketRole.HHDC, id)))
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

    private void report(FlowWriter out, List<ExceptionRecord> anomalies) {
        Run run = heading.run();
        out.record("605", run.scope().day().date(), run.scope().code(), run.number());
        for (ExceptionRecord each : anomalies) {
            switch (each.check()) {
                case NOT_EXPECTED -> out.record("996", each.mpan(), each.other());
                case WRONG_COLLECTOR, WRONG_SUPPLIER ->
                    out.record(
                            each.check() == ExceptionType.WRONG_COLLECTOR ? "997" : "00A",
                            each.mpan(),
                            each.collector(),
                            each.supplier(),
                            each.other());
                default ->
                    out.record(
                            each.check() == ExceptionType.MISSING ? "998" : "999",
                            each.mpan(),
                            each.collector(),
                            each.supplier());
            }
        }
    }

    private PrintableNotice notice(String kind, String title, Participant party, String opening, Stream<String> lines) {
        return new PrintableNotice(
                kind,
                title,
                party,
                heading.label(),
                Stream.concat(
                                Stream.of("Run " + heading.run().number() + ", "
                                        + heading.run().scope() + ". " + opening),
                                lines)
                        .toList());
    }
}
