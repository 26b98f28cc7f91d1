package hhda.aggregation.output;

import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.ReportedSystem;
import hhda.exchange.outbound.OutboundFlow;
import hhda.flow.FlowWriter;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** BSCP503 4.4.3. The flows that carry single Metering Systems' figures: D0357 for those that Suppliers asked about, and D0385 for the SVAA's. */
public record SystemFlows(RunHeading heading) {
    public Stream<OutboundFlow> of(List<ReportedSystem> reported) {
        List<OutboundFlow> flows = new ArrayList<>();
        by(reported.stream().filter(each -> each.reporting().toProvider()).toList(), RegistrationOnDay::gspGroup)
                .forEach((group, systems) -> {
                    SortedMap<ParticipantId, List<ReportedSystem>> suppliers = by(systems, RegistrationOnDay::supplier);
                    flows.add(heading.flow(
                            "D0357",
                            heading.settings().emrProvider(),
                            "19I",
                            group,
                            out -> suppliers.forEach(
                                    (supplier, own) -> emr(out.record("20I", supplier), own, "21I", "22I"))));
                    suppliers.forEach((supplier, own) -> flows.add(heading.flow(
                            "D0357",
                            new Participant(MarketRole.SUPPLIER, supplier),
                            "19I",
                            group,
                            out -> emr(out.record("23I", supplier), own, "24I", "25I"))));
                });
        by(reported.stream().filter(each -> each.reporting().toSvaa()).toList(), RegistrationOnDay::gspGroup)
                .forEach((group, systems) -> flows.add(heading.flow(
                        "D0385",
                        heading.settings().svaa(),
                        "19I",
                        group,
                        out -> by(systems, RegistrationOnDay::supplier)
                                .forEach((supplier, own) -> svaa(out.record("20I", supplier), own)))));
        return flows.stream();
    }

    private static void emr(FlowWriter out, List<ReportedSystem> systems, String system, String period) {
        for (ReportedSystem each : systems) {
            PeriodValues values = each.periods();
            out.record(
                    system,
                    each.mpan(),
                    each.parameters().lossClass().direction().quantity(),
                    IntStream.range(0, values.size()).anyMatch(i -> values.has(i) && values.isEstimated(i))
                            ? "E"
                            : "A");
            for (int i = 0; i < values.size(); i++) {
                out.record(
                        period,
                        i + 1,
                        BigDecimal.valueOf(values.wh(i), 3),
                        BigDecimal.valueOf(each.parameters().lossMilliWh(i, values.wh(i)), 6));
            }
        }
    }

    private static void svaa(FlowWriter out, List<ReportedSystem> systems) {
        for (ReportedSystem each : systems) {
            PeriodValues values = each.periods();
            out.record(
                    "04M",
                    each.mpan(),
                    each.registered().lossClass().distributor(),
                    each.registered().lossClass().id(),
                    each.bmUnit());
            for (int i = 0; i < values.size(); i++) {
                out.record(
                        "05M",
                        i + 1,
                        BigDecimal.valueOf(values.wh(i), 3),
                        each.classes().of(values.isEstimated(i), false));
            }
        }
    }

    private static <K extends Comparable<K>> SortedMap<K, List<ReportedSystem>> by(
            List<ReportedSystem> systems, Function<RegistrationOnDay, K> part) {
        return systems.stream()
                .collect(Collectors.groupingBy(
                        each -> part.apply(each.registered()), TreeMap::new, Collectors.toList()));
    }
}
