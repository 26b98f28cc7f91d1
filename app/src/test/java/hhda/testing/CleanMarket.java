package hhda.testing;

import java.nio.file.Path;
import java.util.List;

/**
 * A small market in which the SF run of 15 June passes every check: its deadline, 3 July, is near, and each of the three
 * Metering Systems has 100 kWh in every period of that day and of the four days before.
 */
public final class CleanMarket {
    private CleanMarket() {}

    public static Bench of(Path scratch) {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-07-01T09:00:00Z");
        Flow data = SmallMarket.data();
        for (String day : List.of("20260611", "20260612", "20260613", "20260614", SmallMarket.DAY)) {
            data.day(SmallMarket.ONE, "AI", "SUPA", day, 48, "A|100.0")
                    .day(SmallMarket.TWO, "AI", "SUPA", day, 48, "A|100.0")
                    .day(SmallMarket.THREE, "AI", "SUPB", day, 48, "A|100.0");
        }
        bench.receive(data);
        return bench;
    }

    /** A correction to ONE's values on 15 June. */
    public static Flow correction(String kwh) {
        return SmallMarket.data()
                .created("20260620060000")
                .day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 48, "A|" + kwh);
    }
}
