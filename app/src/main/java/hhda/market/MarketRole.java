package hhda.market;

import java.util.regex.Pattern;

/** A market role, by its one-character code. */
public record MarketRole(String code) {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9]");

    public static final MarketRole HHDA = new MarketRole("A");
    public static final MarketRole NHHDA = new MarketRole("B");
    public static final MarketRole HHDC = new MarketRole("C");
    public static final MarketRole NHHDC = new MarketRole("D");
    public static final MarketRole SVAA = new MarketRole("G");
    public static final MarketRole SMRA = new MarketRole("P");
    public static final MarketRole DISTRIBUTOR = new MarketRole("R");
    public static final MarketRole SUPPLIER = new MarketRole("X");
    public static final MarketRole OTHER = new MarketRole("Z");

    public MarketRole {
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
