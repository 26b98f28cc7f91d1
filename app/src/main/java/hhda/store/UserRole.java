package hhda.store;

/** What an operating system account may do. Each role can do all that the one before it can. */
public enum UserRole {
    AUDITOR,
    ANALYST,
    ADMINISTRATOR;

    public boolean includes(UserRole other) {
        return compareTo(other) >= 0;
    }
}
