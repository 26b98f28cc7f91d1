package hhda.ui.kit;

import hhda.market.Refusal;

/** Reads the numbers that a user types into a form. */
public final class TypedNumbers {
    private TypedNumbers() {}

    /** Refuses anything but a whole number, naming what was asked for. */
    public static long whole(String typed, String what) {
        String digits = typed.strip();
        if (!digits.matches("[0-9]{1,12}")) {
            throw new Refusal(what + " must be a whole number.");
        }
        return Long.parseLong(digits);
    }
}
