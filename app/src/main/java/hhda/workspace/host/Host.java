package hhda.workspace.host;

import hhda.market.SettlementDay;
import java.time.Clock;
import java.time.LocalDate;

/** Who is at the computer, and what time it is. */
public record Host(Clock clock, String user) {
    public static Host system() {
        return new Host(Clock.systemUTC(), System.getProperty("user.name"));
    }

    public LocalDate today() {
        return SettlementDay.dateAt(clock.instant());
    }
}
