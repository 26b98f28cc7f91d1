package hhda.aggregation.check;

import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import hhda.market.Words;
import hhda.standing.CheckThresholds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One Supplier's energy and count of Metering Systems in one GSP Group. */
record SupplierFigures(long importWh, long exportWh, int systems) {
    static final SupplierFigures NONE = new SupplierFigures(0, 0, 0);

    record Key(GspGroup gspGroup, ParticipantId supplier) implements Comparable<Key> {
        static Key of(RegistrationOnDay registered) {
            return new Key(registered.gspGroup(), registered.supplier());
        }

        @Override
        public int compareTo(Key other) {
            int order = gspGroup.compareTo(other.gspGroup);
            return order == 0 ? supplier.compareTo(other.supplier) : order;
        }
    }

    static Map<Key, SupplierFigures> of(List<RunTotal> totals) {
        Map<Key, SupplierFigures> figures = new HashMap<>();
        List<RunTotal> energy =
                totals.stream().filter(total -> !total.key().loss()).toList();
        RunTotal.by(energy, key -> new Key(key.gspGroup(), key.supplier()))
                .forEach((key, own) -> figures.put(
                        key,
                        new SupplierFigures(
                                wh(own, Direction.IMPORT),
                                wh(own, Direction.EXPORT),
                                new TotalsSummary(own).systems())));
        return figures;
    }

    private static long wh(List<RunTotal> totals, Direction direction) {
        return totals.stream()
                .filter(total -> total.key().direction() == direction)
                .mapToLong(total -> total.series().totalMilliWh() / 1000)
                .sum();
    }

    long wh() {
        return importWh + exportWh;
    }

    /** Import that turns into export has moved, though their sum has not. */
    long whMovedFrom(SupplierFigures before) {
        return Math.abs(importWh - before.importWh) + Math.abs(exportWh - before.exportWh);
    }

    boolean isFarFrom(SupplierFigures before, int percent, CheckThresholds thresholds) {
        long wh = whMovedFrom(before);
        long count = Math.abs(systems - before.systems);
        boolean gone = systems == 0 && before.systems > 0;
        return gone
                || (wh > thresholds.movedWh() && wh * 100 > Math.abs(before.wh()) * percent)
                || (count > thresholds.movedSystems() && count * 100 > (long) before.systems * percent);
    }

    String describe() {
        return TotalsSummary.showWh(wh()) + " from " + Words.count(systems, "Metering System");
    }
}
