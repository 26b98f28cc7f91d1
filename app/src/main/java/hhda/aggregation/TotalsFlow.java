package hhda.aggregation;

import hhda.exchange.Outgoing;
import hhda.flow.FlowWriter;
import hhda.market.Participant;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes one GSP Group's totals as a D0040. Each figure is rounded once, from its own exact sum. */
record TotalsFlow(Run run, Settings settings, String gspGroup, List<Total> totals) {
    Outgoing to(Participant recipient) {
        RunOrder order = run.order();
        return new Outgoing(
                "D0040",
                recipient,
                DateTimeFormatter.BASIC_ISO_DATE.format(order.day().date()) + "_" + order.code() + gspGroup,
                this::write);
    }

    private void write(FlowWriter out) {
        out.record(
                "ZPD",
                run.order().day().date(),
                run.order().code(),
                settings.get(Setting.RUN_TYPE_CODE),
                run.number(),
                gspGroup);
        List<Total> byClass =
                totals.stream().filter(total -> total.key().lossClass() != null).toList();
        List<Total> main = settings.is(Setting.BY_CLASS_IN_SUP, "yes")
                ? totals
                : totals.stream()
                        .filter(total -> total.key().lossClass() == null)
                        .toList();
        by(main, Total.Key::supplier).forEach((supplier, ofSupplier) -> {
            out.record("SUP", supplier);
            by(ofSupplier, Total.Key::componentClass)
                    .forEach((componentClass, ofClass) ->
                            periods(out.record("CCC", componentClass), ofClass, "SET", "ASC", "ASL"));
        });
        by(byClass, Total.Key::supplier).forEach((supplier, ofSupplier) -> {
            out.record("24J", supplier);
            by(ofSupplier, Total.Key::componentClass).forEach((componentClass, ofClass) -> {
                out.record("25J", componentClass);
                by(ofClass, key -> Objects.requireNonNull(key.lossClass()))
                        .forEach((lossClass, parts) -> periods(
                                out.record("26J", lossClass.distributor(), lossClass.id()),
                                parts,
                                "27J",
                                "28J",
                                "29J"));
            });
        });
    }

    private static void periods(FlowWriter out, List<Total> parts, String period, String energy, String loss) {
        Series sum = Total.sum(parts);
        for (int i = 0; i < sum.size(); i++) {
            out.record(period, i + 1, sum.count(i)).record(parts.get(0).key().loss() ? loss : energy, sum.mwh(i));
        }
    }

    static <K extends Comparable<K>> SortedMap<K, List<Total>> by(List<Total> totals, Function<Total.Key, K> part) {
        return totals.stream()
                .collect(Collectors.groupingBy(total -> part.apply(total.key()), TreeMap::new, Collectors.toList()));
    }
}
