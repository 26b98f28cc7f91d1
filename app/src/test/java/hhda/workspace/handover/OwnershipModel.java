package hhda.workspace.handover;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** Who has each Metering System on each day of June 2026, worked out with none of the product's code. */
final class OwnershipModel {
    static final List<String> SUPPLIERS = List.of("SUPA", "SUPB");
    static final List<String> COLLECTORS = List.of("COLA", "COLB");

    /** Registrations change within this many days. */
    static final int DAYS = 6;

    /** An appointment that lasts to this day has no end. */
    static final int OPEN = 30;

    /** We are appointed from its first day to the last given. */
    record Registration(int first, int last, String supplier, String collector, String lossClass) {}

    private final Map<String, List<Registration>> histories = new TreeMap<>();

    static LocalDate date(int day) {
        return LocalDate.of(2026, 6, day);
    }

    static String wire(int day) {
        return DateTimeFormatter.BASIC_ISO_DATE.format(date(day));
    }

    /** Gives a Metering System a new past, in which it may change Supplier, leave us and come back. Returns its D0209 records. */
    List<String> rewrite(String mpan, Random random) {
        List<Registration> history = new ArrayList<>();
        List<String> records = new ArrayList<>();
        for (int first = 1; first <= DAYS; ) {
            int last = first + random.nextInt(4);
            if (last >= DAYS && random.nextBoolean()) {
                last = OPEN;
            }
            history.add(new Registration(
                    first,
                    last,
                    SUPPLIERS.get(random.nextInt(2)),
                    COLLECTORS.get(random.nextInt(2)),
                    random.nextBoolean() ? "100" : "200"));
            first = last + (random.nextInt(3) == 0 ? 2 : 1);
        }
        histories.put(mpan, history);
        history.forEach(each -> records.add("SUP|" + wire(each.first) + "|" + each.supplier));
        history.forEach(each -> records.add("DAA|" + starts(each) + (each.last == OPEN ? "" : wire(each.last))));
        history.forEach(each -> records.add("DCA|" + starts(each) + each.collector));
        history.forEach(each -> records.add("MCL|" + starts(each) + "C"));
        history.forEach(each -> records.add("EST|" + starts(each) + "E"));
        history.forEach(each -> records.add("LLF|" + wire(each.first) + "|DIST|" + each.lossClass));
        records.add("GGP|" + wire(1) + "|_C");
        return records;
    }

    private static String starts(Registration registration) {
        return wire(registration.first) + "|" + wire(registration.first) + "|";
    }

    Optional<Registration> on(String mpan, int day) {
        return histories.get(mpan).stream()
                .filter(each -> each.first <= day && day <= each.last)
                .findFirst();
    }

    boolean owns(String supplier, String mpan, int day) {
        return on(mpan, day).filter(each -> each.supplier.equals(supplier)).isPresent();
    }

    boolean everOwns(String supplier, String mpan) {
        return histories.get(mpan).stream().anyMatch(each -> each.supplier.equals(supplier));
    }
}
