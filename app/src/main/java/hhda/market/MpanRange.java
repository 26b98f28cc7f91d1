package hhda.market;

/** The MPAN cores from one number up to, and not including, another. */
public record MpanRange(long from, long before) {
    public static final MpanRange ALL = new MpanRange(0, Long.MAX_VALUE);

    public static MpanRange only(Mpan mpan) {
        return new MpanRange(mpan.core(), mpan.core() + 1);
    }
}
