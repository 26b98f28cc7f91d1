package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bench with two Suppliers' Metering Systems, loss factors and BM Units, for tests of what a run sends. */
public final class SmallMarket {
    public static final String ONE = Flow.mpan(12, 1);
    public static final String TWO = Flow.mpan(12, 2);
    public static final String THREE = Flow.mpan(12, 3);
    public static final String DAY = "20260615";

    private SmallMarket() {}

    /** ONE and TWO are SUPA's and THREE is SUPB's, all on class 100 with a factor of 1.050. It is 10 June. */
    public static Bench of(Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        bench.clock.set("2026-06-10T09:00:00Z");
        Flow units = Flow.of("D0299001", "U|CAPG")
                .created("20260601060000")
                .add(
                        "MDD|1|20260601",
                        "GSG|_C|London",
                        "SUP|SUPA",
                        "BMR|2__CSUPA000|20200101||T",
                        "BMR|2__CSUPA001|20200101||F",
                        "BMR|2__CSUPA002|20200101|20260614|F",
                        "SUP|SUPB",
                        "BMR|2__CSUPB000|20200101||T");
        assertThat(bench.receive(
                                units,
                                factors("1.050", "20260601060000"),
                                Flow.instructions("DIST", 1)
                                        .appoint(1, ONE, "SUPA")
                                        .appoint(2, TWO, "SUPA")
                                        .appoint(3, THREE, "SUPB"))
                        .status())
                .isZero();
        return bench;
    }

    public static Flow factors(String factor, String created) {
        Flow flow = Flow.of("D0265001", "R|DIST").created(created).add("DIS|DIST", "LLF|100", "SDT|" + DAY);
        IntStream.rangeClosed(1, 48).forEach(period -> flow.add("SPL|" + period + "|" + factor));
        return flow;
    }

    public static Flow data() {
        return Flow.of("D0036001", "C|COLA");
    }

    /** 123.4 kWh actual for ONE, nothing for TWO, and 10.1 kWh estimated for THREE, in every period. */
    public static Flow usualData() {
        return data().day(ONE, "AI", "SUPA", DAY, 48, "A|123.4").day(THREE, "AI", "SUPB", DAY, 48, "E|10.1");
    }

    public static void run(Bench bench, String code, String... more) {
        bench.ok(Stream.concat(Stream.of("aggregate", "--date", "2026-06-15", "--code", code), Stream.of(more))
                .toArray(String[]::new));
    }

    /** ONE's disconnection volumes in an event that lasts the whole day, the same in every period. */
    public static Flow volumes(String kwh) {
        Flow flow = Flow.of("D0375001", "C|COLA")
                .add("61K|E1|20260614230000|20260615230000", "62K|" + ONE + "|AI|SUPA", "63K|" + DAY);
        IntStream.range(0, 48).forEach(period -> flow.add("64K|" + kwh));
        return flow;
    }
}
