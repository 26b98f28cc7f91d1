package hhda.market;

import java.util.regex.Pattern;

/** A market role, by its one-character code. */
public record Role(String code) {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9]");

    public static final Role HHDA = new Role("A");
    public static final Role NHHDA = new Role("B");
    public static final Role HHDC = new Role("C");
    public static final Role NHHDC = new Role("D");
    public static final Role SVAA = new Role("G");
    public static final Role SMRA = new Role("P");
    public static final Role DISTRIBUTOR = new Role("R");
    public static final Role SUPPLIER = new Role("X");
    public static final Role OTHER = new Role("Z");

    public Role {
        if (!CODE.matcher(code).matches()) {
            throw new Refusal("'" + code + "' is not a role code: it must be one capital letter or digit.");
        }
    }

    public String title() {
        return switch (code) {
            case "A" -> "half hourly aggregator";
            case "B" -> "non half hourly aggregator";
            case "C" -> "half hourly collector";
            case "D" -> "non half hourly collector";
            case "G" -> "SVAA";
            case "P" -> "registration agent";
            case "R" -> "distributor";
            case "U" -> "MDD agent";
            case "X" -> "Supplier";
            default -> "participant in role " + code;
        };
    }
}
