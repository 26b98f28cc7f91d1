package hhda.market;

/** A request that was turned down with nothing changed. Its message is written for the user. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The explanation that an intervention must carry into the ledger. */
    public static String requireReason(String reason) {
        if (reason.isBlank()) {
            throw new Refusal("An explanation is required: say what you did and why.");
        }
        return reason.strip();
    }
}
