package hhda.ledger;

/** What an operating system account may do. Each role can do all that the one before it can. */
public enum UserRole {
    AUDITOR,
    ANALYST,
    ADMINISTRATOR;

    public boolean includes(UserRole other) {
        return compareTo(other) >= 0;
    }

    public String powers() {
        return switch (this) {
            case AUDITOR -> "Read and export";
            case ANALYST -> "Also process files, clear problems, key standing data, run and back up";
            case ADMINISTRATOR -> "Also change settings, archive and give roles";
        };
    }
}
