package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.flow.FlowReader;
import hhda.flow.LineReader;
import hhda.flow.layout.FlowCatalogue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads flows that the product wrote. */
public final class Sent {
    private Sent() {}

    /** The one file in the outbox whose name starts so, as records without closing pipes. It must pass our own reader. */
    public static List<String> one(Bench bench, String prefix) {
        assertThat(bench.sent(prefix)).as(prefix).hasSize(1);
        return records(bench.sent(prefix).get(0));
    }

    public static List<String> records(String flow) {
        try (LineReader lines = new LineReader(new ByteArrayInputStream(flow.getBytes(StandardCharsets.US_ASCII)))) {
            FlowReader reader = new FlowReader(lines, FlowCatalogue.builtIn());
            List<String> records = new ArrayList<>();
            while (reader.next()) {
                records.add(lines.text().replaceFirst("\\|$", ""));
            }
            assertThat(reader.warnings()).isEmpty();
            return records;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The records of a flow with only the first of each run of periods, which all hold the same in these tests. */
    public static List<String> firstPeriods(List<String> records, String... periodGroups) {
        List<String> kept = new ArrayList<>();
        boolean skipping = false;
        for (String record : records) {
            boolean isPeriod = Stream.of(periodGroups).anyMatch(record::startsWith);
            skipping = isPeriod
                    ? !record.split("\\|")[1].equals("1")
                    : skipping && record.matches("(AS.|AB.|2[89]J|4[23]J|7[01]K|8[23]K)\\|.*");
            if (!skipping) {
                kept.add(record);
            }
        }
        return kept;
    }

    /** The flow and recipient of each file in the outbox. */
    public static List<String> addresses(Bench bench) {
        return bench.rows("sent", "flow", "recipient");
    }
}
