package hhda.exchange.inbound;

import hhda.market.Refusal;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an analyst states about files that cannot say it themselves.
 *
 * @param mddVersion the version of every MDD table among them, whatever its name says
 * @param delivered when they were first delivered, to us or to the system that we took over from
 */
public record StatedDetails(
        @Nullable Long mddVersion,
        @Nullable Instant delivered,
        @Nullable String reason) {
    public static final StatedDetails NONE = new StatedDetails(null, null, null);

    public StatedDetails {
        if (mddVersion != null && (mddVersion < 1 || mddVersion > MddVersionNames.HIGHEST)) {
            throw new Refusal(
                    mddVersion + " is not an MDD version: it must be from 1 to " + MddVersionNames.HIGHEST + ".");
        }
        if (delivered != null || reason != null) {
            reason = Refusal.requireReason(Objects.requireNonNullElse(reason, ""));
        }
    }
}
