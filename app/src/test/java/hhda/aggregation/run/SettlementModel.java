package hhda.aggregation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What one day should settle at, worked out from the rules with none of the product's code. Energy is in kWh. */
final class SettlementModel {
    private static final int PERIODS = 48;
    private static final int DEFAULT_KWH = 86;

    record Registration(boolean ours, String supplier, String gspGroup, boolean energised) {}

    /** The same value in each of the first periods. */
    record Reading(int periods, int kwh) {}

    /** A header's hour is counted from any fixed time; a negative one is far in the future. */
    record DataFile(long id, int hour, Map<String, Reading> readings) {}

    final Map<String, Registration> registrations = new TreeMap<>();
    final List<DataFile> files = new ArrayList<>();
    final Set<Long> withdrawn = new TreeSet<>();

    /** By Supplier and GSP Group, such as "SUPA_C". */
    Map<String, Long> settled() {
        List<DataFile> ordered = new ArrayList<>();
        int latestBelieved = 0;
        for (DataFile file : files) {
            if (!withdrawn.contains(file.id())) {
                latestBelieved = Math.max(latestBelieved, file.hour());
                ordered.add(new DataFile(file.id(), file.hour() < 0 ? latestBelieved : file.hour(), file.readings()));
            }
        }
        ordered.sort(Comparator.comparing(DataFile::hour).thenComparing(DataFile::id));
        Map<String, Long> totals = new TreeMap<>();
        registrations.forEach((mpan, registration) -> {
            long[] day = new long[PERIODS];
            Arrays.fill(day, registration.energised() ? DEFAULT_KWH : 0);
            ordered.stream()
                    .flatMap(file -> Stream.ofNullable(file.readings().get(mpan)))
                    .forEach(reading -> Arrays.fill(day, 0, reading.periods(), reading.kwh()));
            if (registration.ours()) {
                totals.merge(
                        registration.supplier() + registration.gspGroup(),
                        LongStream.of(day).sum(),
                        Long::sum);
            }
        });
        return totals;
    }
}
