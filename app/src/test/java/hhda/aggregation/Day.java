package hhda.aggregation;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds one Settlement Day's portfolio and data, runs it, and reads the SVAA's files back. */
public final class Day {
    public final Bench bench;
    private final String date;
    private final int periods;
    private final Flow instructions = Flow.instructions("DIST", 1);
    private final List<Flow> flows = new ArrayList<>(List.of(instructions));
    private int count;
    private int runs;

    public Day(Path scratch, String date, int periods) {
        this.bench = Bench.withMdd(scratch);
        this.date = date;
        this.periods = periods;
    }

    /** Appoints us to the next Metering System, as Supplier SUPA's, with pairs of old and new text for what differs. */
    public Day system(String... edits) {
        String records = String.join(";", Flow.registration("SUPA"));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(records).contains(edits[i]);
            records = records.replace(edits[i], edits[i + 1]);
        }
        count++;
        instructions.instruction(count, "HH01", Flow.mpan(12, count), "20260101", records.split(";"));
        return this;
    }

    /** A whole day for the latest Metering System, from its collector. */
    public Day data(String quantity, String value) {
        return data("COLA", quantity, "SUPA", periods, value);
    }

    public Day data(String collector, String quantity, String supplier, int values, String value) {
        return add(Flow.of("D0036001", "C|" + collector)
                .day(Flow.mpan(12, count), quantity, supplier, date, values, value));
    }

    public Day factor(String lossClass, String factor) {
        Flow flow = Flow.of("D0265001", "R|DIST").add("DIS|DIST", "LLF|" + lossClass, "SDT|" + date);
        IntStream.rangeClosed(1, periods).forEach(period -> flow.add("SPL|" + period + "|" + factor));
        return add(flow);
    }

    public Day add(Flow flow) {
        flows.add(flow);
        return this;
    }

    public Day set(String key, String value) {
        bench.ok("set", key, value, "--reason", "Trying it");
        return this;
    }

    /** Gives what the run said. */
    public String run(String... options) {
        if (!flows.isEmpty()) {
            Bench.Result loaded = bench.receive(flows.toArray(Flow[]::new));
            assertThat(loaded.status()).as(loaded.err()).isZero();
            flows.clear();
        }
        runs++;
        return bench.ok(Stream.concat(Stream.of("aggregate", "--date", date, "--code", "SF"), Stream.of(options))
                        .toArray(String[]::new))
                .err();
    }

    /** The latest run's, each starting with the Metering System's serial number. */
    public List<String> exceptions() {
        return bench.rows("exceptions " + runs, "mpan", "check", "collector", "supplier", "other").stream()
                .map(row -> Integer.parseInt(row.substring(2, 12)) + row.substring(13))
                .toList();
    }

    /** One period of the last file: Supplier, class, any loss factor class, count, group and MWh. */
    public List<String> period(int period) {
        List<String> files = bench.sent("D0040_CAPG");
        List<String> found = new ArrayList<>();
        String[] place = {"", "", "", "", ""};
        for (String record : Bench.body(files.get(files.size() - 1))) {
            String[] items = record.split("\\|");
            switch (items[0]) {
                case "ZPD" -> place[0] = "";
                case "SUP", "24J" -> place[0] = items[1];
                case "CCC", "25J" -> place[1] = " " + items[1];
                case "26J" -> place[2] = " " + items[1] + "/" + items[2];
                case "SET", "27J" -> {
                    place[3] = items[1];
                    place[4] = " x" + items[2];
                }
                default -> {
                    if (Integer.parseInt(place[3]) == period) {
                        found.add(place[0] + place[1] + place[2] + place[4] + " " + items[0] + " " + items[1]);
                    }
                }
            }
        }
        return found;
    }

    /** The same without the losses. */
    public List<String> energy(int period) {
        return period(period).stream()
                .filter(row -> row.contains("ASC"))
                .map(row -> row.replace(" ASC", ""))
                .toList();
    }
}
