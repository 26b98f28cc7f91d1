package hhda.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds flow files as plain text, without the product's writer, so that a test can put anything in one. */
public final class Flow {
    private final String flow;
    private final String from;
    private final List<String> records = new ArrayList<>();
    private String to = "A|AGGR";
    private String created = "20260616060000";
    private String flag = "OPER";

    private Flow(String flow, String from) {
        this.flow = flow;
        this.from = from;
    }

    /** Such as {@code of("D0036001", "C|COLA")}. */
    public static Flow of(String flow, String from) {
        return new Flow(flow, from);
    }

    public static Flow instructions(String agent, int sequence) {
        return of("D0209001", "P|" + agent).add("ZPI|" + sequence);
    }

    /** A valid MPAN, its check digit worked out here. */
    public static String mpan(int shortCode, int serial) {
        String twelve = String.format(Locale.ROOT, "%02d%010d", shortCode, serial);
        int[] weights = {3, 5, 7, 13, 17, 19, 23, 29, 31, 37, 41, 43};
        return twelve
                + IntStream.range(0, 12)
                                .map(i -> (twelve.charAt(i) - '0') * weights[i])
                                .sum()
                        % 11
                        % 10;
    }

    public Flow to(String recipient) {
        to = recipient;
        return this;
    }

    public Flow created(String timestamp) {
        created = timestamp;
        return this;
    }

    public Flow flag(String testFlag) {
        flag = testFlag;
        return this;
    }

    /** Records without their closing pipes. */
    public Flow add(String... lines) {
        records.addAll(List.of(lines));
        return this;
    }

    public Flow instruction(int number, String type, String mpan, String significantDate, String... relationships) {
        return add("ZIN|" + number + "|" + type + "|" + mpan + "||", "ISD|" + significantDate)
                .add(relationships);
    }

    /** Appoints us from 1 January 2026, with collector COLA, class C, energised, its distributor's class 100 and GSP Group _C. */
    public Flow appoint(int number, String mpan, String supplier) {
        String lossClass = mpan.startsWith("13") ? "OTHR|100" : "DIST|100";
        return instruction(
                number,
                "HH01",
                mpan,
                "20260101",
                Stream.of(registration(supplier))
                        .map(record -> record.replace("DIST|100", lossClass))
                        .toArray(String[]::new));
    }

    public static String[] registration(String supplier) {
        return new String[] {
            "SUP|20260101|" + supplier,
            "DAA|20260101|20260101|",
            "DCA|20260101|20260101|COLA",
            "MCL|20260101|20260101|C",
            "EST|20260101|20260101|E",
            "LLF|20260101|DIST|100",
            "GGP|20260101|_C"
        };
    }

    /** A D0036 day with the same flag and kWh in each period. */
    public Flow day(String mpan, String quantity, String supplier, String date, int periods, String flagAndKwh) {
        add("101|" + mpan + "|" + quantity + "|" + supplier, "102|" + date);
        records.addAll(Collections.nCopies(periods, "103|" + flagAndKwh));
        return this;
    }

    public String text() {
        return "ZHV|0000000001|" + flow + "|" + from + "|" + to + "|" + created + "||||" + flag + "|\n"
                + records.stream().map(record -> record + "|\n").collect(Collectors.joining()) + "ZPT|0000000001|"
                + records.size() + "|||" + created + "|\n";
    }
}
