package hhda.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What recipients end up holding: for each GSP Group, the last file of totals that they were sent. It reads plain text. */
public final class Holdings {
    private Holdings() {}

    /** MWh of energy, by GSP Group. */
    public static Map<String, BigDecimal> energy(Bench bench, String recipient) {
        return sums(bench, recipient, "..", "ASC|ABE");
    }

    /** The sums of some record groups in the last files of some Settlement codes. Both are regular expressions. */
    public static Map<String, BigDecimal> sums(Bench bench, String recipient, String codes, String groups) {
        List<String> files = new ArrayList<>(bench.sent("D0040_" + recipient));
        files.addAll(bench.sent("D0298_" + recipient));
        files.sort(Comparator.comparing(file -> file.split("\\|")[1]));
        Map<String, BigDecimal> held = new TreeMap<>();
        for (String file : files) {
            List<String[]> records =
                    Bench.body(file).stream().map(line -> line.split("\\|")).toList();
            if (records.get(0)[2].matches(codes)) {
                held.put(
                        records.get(0)[5],
                        records.stream()
                                .filter(items -> items[0].matches(groups))
                                .map(items -> new BigDecimal(items[1]))
                                .reduce(new BigDecimal("0.0000"), BigDecimal::add));
            }
        }
        return held;
    }

    /** Such as "_C 4.8000, _J 0.0000". */
    public static String shown(Bench bench, String recipient) {
        return energy(bench, recipient).entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue())
                .collect(Collectors.joining(", "));
    }
}
