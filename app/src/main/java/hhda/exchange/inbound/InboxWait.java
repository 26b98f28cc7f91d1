package hhda.exchange.inbound;

/** Why a file, or the whole inbox, was left at our last look. */
public record InboxWait(Cause cause, String sentence) {
    public enum Cause {
        /** It ends by itself. */
        COPYING,
        /** Someone must close the file, or mend its permissions. */
        STUCK,
        UNREACHABLE
    }
}
