package hhda.request;

import hhda.market.Refusal;
import java.util.Locale;

/** Why a request was rejected, as D0295, D0356 or D0261 says it. D0261's codes are open-ended, so this is no enum. */
public record RejectionCode(String text) {
    /** It rejects every request in a file whose number is not the next. */
    static final RejectionCode FILE_OUT_OF_TURN = new RejectionCode("01");

    static final RejectionCode INSTRUCTION_OUT_OF_TURN = new RejectionCode("02");
    static final RejectionCode NOT_REGISTERED_SUPPLIER = new RejectionCode("03");
    static final RejectionCode UNKNOWN_SYSTEM = new RejectionCode("04");
    static final RejectionCode NOT_APPOINTED = new RejectionCode("05");
    static final RejectionCode AFTER_GATE_CLOSURE = new RejectionCode("06");
    static final RejectionCode INVALID_BM_UNIT = new RejectionCode("07");
    static final RejectionCode ALREADY_ALLOCATED = new RejectionCode("08");

    /** In D0261, it tells a Supplier to ask us why. */
    static final RejectionCode ASK_THE_AGENT = new RejectionCode("Z");

    /** A D0261 code as an analyst typed it. */
    static RejectionCode ofOffer(String typed) {
        String letter = typed.strip().toUpperCase(Locale.ROOT);
        if (!letter.matches("[A-Z0-9]")) {
            throw new Refusal("'" + typed + "' is not a rejection code: it must be one letter or digit.");
        }
        return new RejectionCode(letter);
    }

    @Override
    public String toString() {
        return text;
    }
}
