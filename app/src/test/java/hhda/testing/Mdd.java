package hhda.testing;

import java.util.stream.IntStream;

/** MDD flows from CAPG, and a D0265. */
public final class Mdd {
    private Mdd() {}

    /** A D0269 that has its own sender as MDD agent, and then some records. */
    public static Flow complete(int version, String... records) {
        return Flow.of("D0269004", "U|CAPG")
                .add("MDD|" + version + "|20260601", "MAP|CAPG|Central Services|", "MPR|U|19960401|||AB1 2CD")
                .add(records);
    }

    public static Flow incremental(int version, int follows, String... records) {
        return Flow.of("D0270004", "U|CAPG")
                .add("MDD|" + version + "|20260601", "MDP|" + follows + "|20260501")
                .add(records);
    }

    public static Flow bmUnits(int version, String... records) {
        return Flow.of("D0299001", "U|CAPG").add("MDD|" + version + "|20260601").add(records);
    }

    /** Class 100 has 1.050 until period 14 of each day, and then 1.087. */
    public static Flow lossFactors(String distributor, String... days) {
        Flow flow = Flow.of("D0265001", "R|" + distributor).add("DIS|" + distributor, "LLF|100");
        for (String day : days) {
            flow.add("SDT|" + day);
            IntStream.rangeClosed(1, 48)
                    .forEach(period -> flow.add("SPL|" + period + (period <= 14 ? "|1.050" : "|1.087")));
        }
        return flow;
    }
}
