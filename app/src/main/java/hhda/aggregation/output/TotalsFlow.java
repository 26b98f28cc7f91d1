package hhda.aggregation.output;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunTotal;
import hhda.consumption.Disconnection;
import hhda.exchange.outbound.OutboundFlow;
import hhda.flow.FlowWriter;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Participant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flows of totals: for each GSP Group the SVAA's file, and each Supplier's copy of its own figures. Each figure is rounded once. */
public record TotalsFlow(RunHeading heading) {
    private static final Section MAIN = new Section("SUP", null, "CCC", null, "SET", "ASC", "ASL");
    private static final Section BY_CLASS = new Section("24J", null, "25J", "26J", "27J", "28J", "29J");
    private static final Section UNIT_MAIN = new Section("SUP", "BMU", "CCC", null, "SET", "ABE", "ABL");
    private static final Section UNIT_BY_CLASS = new Section("37J", "38J", "39J", "40J", "41J", "42J", "43J");
    private static final Section CUT_OFF = new Section("67K", null, "68K", null, "69K", "70K", "71K");
    private static final Section UNIT_CUT_OFF = new Section("78K", "79K", "80K", null, "81K", "82K", "83K");

    /** The groups that one section of a flow nests, outermost first. A level that it lacks is null. */
    private record Section(
            String supplier,
            @Nullable String unit,
            String componentClass,
            @Nullable String lossClass,
            String period,
            String energy,
            String loss) {
        /** D0298 must have a Supplier and a BM Unit, so those are written even if none of their totals is shown. */
        void write(FlowWriter out, List<RunTotal> all, Predicate<RunTotal> shown) {
            List<RunTotal> totals =
                    this.equals(UNIT_MAIN) ? all : all.stream().filter(shown).toList();
            RunTotal.by(totals, RunTotal.Key::supplier).forEach((id, ofSupplier) -> {
                out.record(supplier, id);
                if (unit == null) {
                    classes(out, ofSupplier);
                } else {
                    RunTotal.by(ofSupplier, key -> Objects.requireNonNull(key.bmUnit()))
                            .forEach((bmUnit, ofUnit) -> classes(
                                    out.record(unit, bmUnit),
                                    ofUnit.stream().filter(shown).toList()));
                }
            });
        }

        private void classes(FlowWriter out, List<RunTotal> totals) {
            RunTotal.by(totals, RunTotal.Key::componentClass).forEach((id, ofClass) -> {
                out.record(componentClass, id);
                if (lossClass == null) {
                    periods(out, ofClass);
                } else {
                    RunTotal.by(ofClass, key -> Objects.requireNonNull(key.lossClass()))
                            .forEach((llfc, parts) ->
                                    periods(out.record(lossClass, llfc.distributor(), llfc.id()), parts));
                }
            });
        }

        private void periods(FlowWriter out, List<RunTotal> parts) {
            PeriodSums sum = RunTotal.sum(parts);
            for (int i = 0; i < sum.size(); i++) {
                out.record(period, i + 1, sum.count(i))
                        .record(parts.get(0).key().loss() ? loss : energy, sum.mwh(i));
            }
        }
    }

    /** One recipient's share of one GSP Group. */
    private record Copy(Participant recipient, GspGroup gspGroup, boolean byUnit, Predicate<RunTotal.Key> share) {
        List<RunTotal> of(List<RunTotal> totals) {
            return totals.stream()
                    .filter(total -> total.key().gspGroup().equals(gspGroup) && share.test(total.key()))
                    .toList();
        }
    }

    private Stream<Copy> copies(List<RunTotal> totals) {
        return RunTotal.by(totals, RunTotal.Key::gspGroup).entrySet().stream().flatMap(group -> {
            boolean byUnit = heading.settings().bmUnitGroups().contains(group.getKey());
            return Stream.concat(
                    Stream.of(new Copy(heading.settings().svaa(), group.getKey(), byUnit, key -> true)),
                    RunTotal.by(group.getValue(), RunTotal.Key::supplier).keySet().stream()
                            .map(supplier -> new Copy(
                                    new Participant(MarketRole.SUPPLIER, supplier),
                                    group.getKey(),
                                    byUnit,
                                    key -> key.supplier().equals(supplier))));
        });
    }

    /** BSCP503 4.4.1 and 4.4.2: D0040, or D0298 where BM Units are switched on. */
    public Stream<OutboundFlow> settlement(List<RunTotal> all) {
        boolean repeated = heading.settings().repeatsByClassSystemsInSup();
        return copies(all)
                .map(copy -> heading.flow(
                        copy.byUnit() ? "D0298" : "D0040", copy.recipient(), "ZPD", copy.gspGroup(), out -> {
                            List<RunTotal> totals = copy.of(all);
                            (copy.byUnit() ? UNIT_MAIN : MAIN)
                                    .write(
                                            out,
                                            totals,
                                            total -> repeated || total.key().lossClass() == null);
                            (copy.byUnit() ? UNIT_BY_CLASS : BY_CLASS)
                                    .write(out, totals, total -> total.key().lossClass() != null);
                        }));
    }

    /** D0376, or D0378 where BM Units are switched on. */
    public Stream<OutboundFlow> disconnection(List<Map.Entry<Disconnection.Event, List<RunTotal>>> events) {
        return copies(events.stream()
                        .flatMap(event -> event.getValue().stream())
                        .toList())
                .map(copy -> heading.flow(
                        copy.byUnit() ? "D0378" : "D0376",
                        copy.recipient(),
                        copy.byUnit() ? "76K" : "65K",
                        copy.gspGroup(),
                        out -> events.forEach(each -> {
                            Disconnection.Event event = each.getKey();
                            List<RunTotal> totals = copy.of(each.getValue());
                            if (!totals.isEmpty()) {
                                (copy.byUnit() ? UNIT_CUT_OFF : CUT_OFF)
                                        .write(
                                                out.record(
                                                        copy.byUnit() ? "77K" : "66K",
                                                        event.id(),
                                                        event.start(),
                                                        event.end()),
                                                totals,
                                                total -> true);
                            }
                        })));
    }
}
