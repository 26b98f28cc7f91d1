package hhda.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A market for cases, in which ONE is SUPA's, with the collector COLA. It is 1 July 2026, and the timetable starts on 15 June. */
public final class CaseMarket {
    public static final String ONE = Flow.mpan(12, 1);
    public static final String STRANGER = Flow.mpan(12, 99);

    public final Bench bench;
    private int files;
    private int instructions;

    public CaseMarket(Path scratch) {
        bench = Bench.withMdd(scratch);
        bench.ok("set", "timetable-from", "2026-06-15", "--reason", "Our first day");
        register(ONE);
    }

    /** Gives a Metering System the usual registration with SUPA, and any further relationships. */
    public Bench.Result register(String mpan, String... more) {
        return instruct(
                mpan,
                Stream.concat(Stream.of(Flow.registration("SUPA")), Stream.of(more))
                        .toList());
    }

    /** Replaces the whole of a Metering System's history. The records may come in any order. */
    public Bench.Result instruct(String mpan, List<String> relationships) {
        List<String> groups = List.of("SUP", "DAA", "DCA", "MCL", "EST", "LLF", "GGP");
        return bench.receive(Flow.instructions("DIST", ++files)
                .instruction(
                        ++instructions,
                        "HH01",
                        mpan,
                        "20260101",
                        relationships.stream()
                                .sorted(Comparator.comparing(record -> groups.indexOf(record.substring(0, 3))))
                                .toArray(String[]::new)));
    }

    /** A registration with SUPA to the day before one in June, and with SUPB and a collector from then. */
    public static List<String> changeOfSupplier(int day, String collector) {
        String from = date(day);
        List<String> records = new ArrayList<>(List.of(Flow.registration("SUPA")));
        records.set(1, "DAA|20260101|20260101|" + date(day - 1));
        records.addAll(List.of(
                "SUP|" + from + "|SUPB",
                "DAA|" + from + "|" + from + "|",
                "DCA|" + from + "|" + from + "|" + collector,
                "MCL|" + from + "|" + from + "|C",
                "EST|" + from + "|" + from + "|E"));
        return records;
    }

    public static String date(int dayOfJune) {
        return Integer.toString(20260600 + dayOfJune);
    }

    /** A collector's import for a day of June, with the same kWh in each period. */
    public static Flow data(String collector, String mpan, String supplier, int day, String kwh) {
        return Flow.of("D0036001", "C|" + collector).day(mpan, "AI", supplier, date(day), 48, "A|" + kwh);
    }

    public void run(String code, int... daysOfJune) {
        for (int day : daysOfJune) {
            bench.ok("aggregate", "--date", "2026-06-" + day, "--code", code);
        }
    }

    public String lastFile() {
        List<String> ids = bench.rows("files", "id");
        return ids.get(ids.size() - 1);
    }

    public List<String> cases(String... keys) {
        return bench.rows("cases", keys);
    }

    public String idOf(String mpan, String check) {
        return cases("mpan", "check", "id").stream()
                .filter(row -> row.startsWith(mpan + " " + check + " "))
                .map(row -> row.substring(row.lastIndexOf(' ') + 1))
                .findFirst()
                .orElseThrow();
    }
}
