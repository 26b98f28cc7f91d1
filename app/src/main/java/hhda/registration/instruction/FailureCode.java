package hhda.registration.instruction;

/** The code that gives a reason for failure in a D0023, such as H23 or NSM. */
public record FailureCode(String text) {
    @Override
    public String toString() {
        return text;
    }
}
