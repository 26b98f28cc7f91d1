package hhda.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Wraps records in either envelope with the right counts and checksum, worked out without the product. */
public final class Envelopes {
    private Envelopes() {}

    /** The header is its fields from the flow to the creation time. Records have no closing pipes. */
    public static String wrap(boolean pool, String header, List<String> records) {
        String closing = pool ? "" : "|";
        List<String> lines = new ArrayList<>(List.of((pool ? "ZHD|1|" : "ZHV|1|") + header + "||||OPER" + closing));
        records.forEach(record -> lines.add(record + closing));
        int sum = 0;
        for (String line : lines) {
            byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
            for (int at = 0; at < bytes.length; at++) {
                sum ^= (bytes[at] & 0xff) << (24 - 8 * (at % 4));
            }
        }
        String checksum = Integer.toUnsignedString(sum);
        lines.add(
                pool
                        ? "ZPT|" + (records.size() + 2) + "|" + checksum
                        : "ZPT|1|" + records.size() + "|" + checksum + "|||");
        return String.join("\n", lines) + "\n";
    }

    public static String header(Flow flow) {
        return String.join("|", List.of(flow.text().split("\\|", -1)).subList(2, 8));
    }

    public static List<String> records(Flow flow) {
        return Bench.body(flow.text()).stream()
                .map(record -> record.substring(0, record.length() - 1))
                .toList();
    }
}
