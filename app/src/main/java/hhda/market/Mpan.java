package hhda.market;

import java.util.Optional;

/** The 13-digit core that identifies a Metering System. */
public record Mpan(long core) implements Comparable<Mpan> {
    private static final int[] WEIGHTS = {3, 5, 7, 13, 17, 19, 23, 29, 31, 37, 41, 43};
    private static final long PER_DISTRIBUTOR = 100_000_000_000L;
    static final int ASSET_PREFIX = 77;

    public Mpan {
        Optional<String> fault = fault(core);
        if (fault.isPresent()) {
            throw new Refusal(core + " is not a valid MPAN: " + fault.get() + ".");
        }
    }

    /** Reads an MPAN as people type it, with or without spaces. */
    public static Mpan parse(String text) {
        String digits = unspaced(text);
        if (!digits.matches("[0-9]{13}")) {
            throw new Refusal("'" + text + "' is not a valid MPAN: it must have 13 digits.");
        }
        return new Mpan(Long.parseLong(digits));
    }

    /** All or part of an MPAN without the spaces and dashes that people, bills and web pages put in it. */
    public static String unspaced(String typed) {
        return typed.replaceAll("[\\s\\h-]", "");
    }

    public static Optional<Mpan> tryParse(String digits) {
        return fault(digits).isEmpty() ? Optional.of(new Mpan(Long.parseLong(digits))) : Optional.empty();
    }

    /** Completes the first twelve digits with their check digit. */
    public static Mpan withCheckDigit(long firstTwelve) {
        return new Mpan(firstTwelve * 10 + checkDigit(firstTwelve));
    }

    /** Why an item from a file is no MPAN, if it is none. */
    public static Optional<String> fault(String digits) {
        boolean wellFormed = digits.length() == 13;
        for (int i = 0; wellFormed && i < digits.length(); i++) {
            wellFormed = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        }
        return wellFormed ? fault(Long.parseLong(digits)) : Optional.of("it must have 13 digits");
    }

    private static Optional<String> fault(long core) {
        if (core < 10 * PER_DISTRIBUTOR || core >= 100 * PER_DISTRIBUTOR) {
            return Optional.of("it must have 13 digits, the first not 0");
        }
        if (checkDigit(core / 10) != core % 10) {
            return Optional.of("its check digit is wrong");
        }
        if (core / PER_DISTRIBUTOR == ASSET_PREFIX) {
            return Optional.of("it is an AMSID, which is never settled as a Metering System");
        }
        return Optional.empty();
    }

    static int checkDigit(long firstTwelve) {
        long rest = firstTwelve;
        int sum = 0;
        for (int i = WEIGHTS.length - 1; i >= 0; i--) {
            sum += (int) (rest % 10) * WEIGHTS[i];
            rest /= 10;
        }
        return sum % 11 % 10;
    }

    /** The lowest number that starts with a distributor's short code. */
    public static long firstOf(int shortCode) {
        return shortCode * PER_DISTRIBUTOR;
    }

    /** The distributor's short code. It says nothing of the GSP Group. */
    public int shortCode() {
        return (int) (core / PER_DISTRIBUTOR);
    }

    @Override
    public int compareTo(Mpan other) {
        return Long.compare(core, other.core);
    }

    @Override
    public String toString() {
        return Long.toString(core);
    }
}
