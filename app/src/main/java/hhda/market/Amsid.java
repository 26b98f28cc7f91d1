package hhda.market;

import java.util.Optional;

/** The identifier of an Asset Metering System: shaped like an MPAN core, under a prefix that no distributor has. */
public final class Amsid {
    private Amsid() {}

    /** Why an item from a file is no AMSID, if it is none. */
    public static Optional<String> fault(String digits) {
        if (!digits.matches("[0-9]{13}")) {
            return Optional.of("it must have 13 digits");
        }
        if (!digits.startsWith(Integer.toString(Mpan.ASSET_PREFIX))) {
            return Optional.of("it must start with " + Mpan.ASSET_PREFIX);
        }
        long core = Long.parseLong(digits);
        return Mpan.checkDigit(core / 10) == core % 10 ? Optional.empty() : Optional.of("its check digit is wrong");
    }
}
