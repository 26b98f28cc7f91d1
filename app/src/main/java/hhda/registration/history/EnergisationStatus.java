package hhda.registration.history;

import java.util.Optional;
import java.util.stream.Stream;

/** Whether a Metering System is energised. */
public enum EnergisationStatus {
    ENERGISED("E"),
    DE_ENERGISED("D");

    private final String code;

    EnergisationStatus(String code) {
        this.code = code;
    }

    /** The letter that flows and the database hold. */
    public String code() {
        return code;
    }

    /** An instruction may give any letter. One that is no status fails it, so every held value is one. */
    public static Optional<EnergisationStatus> ofCode(String code) {
        return Stream.of(values()).filter(each -> each.code.equals(code)).findFirst();
    }
}
