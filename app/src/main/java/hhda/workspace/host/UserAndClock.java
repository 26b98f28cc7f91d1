package hhda.workspace.host;

import hhda.market.SettlementDay;
import java.time.Clock;
import java.time.LocalDate;

/** Who is at the computer, and what time it is. */
public record UserAndClock(Clock clock, String user) {
    public static UserAndClock system() {
        return new UserAndClock(Clock.systemUTC(), System.getProperty("user.name"));
    }

    public LocalDate today() {
        return SettlementDay.dateAt(clock.instant());
    }
}
