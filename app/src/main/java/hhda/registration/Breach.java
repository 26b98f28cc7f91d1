package hhda.registration;

import hhda.market.Words;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule, as broken by one type of relationship or by the instruction itself. Its id never changes. */
public record Breach(Rule rule, @Nullable RelationshipType subject) {
    /** Such as {@code not-agent} or {@code MCL.gap}. */
    public String id() {
        return (subject == null ? "" : subject + ".") + Words.key(rule);
    }

    public static Breach parse(String id) {
        int dot = id.indexOf('.');
        return new Breach(
                Rule.valueOf(id.substring(dot + 1).toUpperCase(Locale.ROOT).replace('-', '_')),
                dot < 0 ? null : RelationshipType.valueOf(id.substring(0, dot)));
    }

    public String title() {
        if (rule == Rule.INVALID && subject == RelationshipType.SUP) {
            return "Not a valid Supplier";
        }
        if (rule == Rule.INVALID && subject == RelationshipType.DCA) {
            return "Not a valid collector";
        }
        return rule.title(subject == null ? "" : subject.title());
    }

    /** Whether standing data that we lack could be the cause, so that the instruction may be right as it is. */
    public boolean mayBeStandingData() {
        return switch (rule) {
            case NOT_AGENT, NOT_REFRESH_AGENT, INVALID_DISTRIBUTOR, OTHER_DISTRIBUTOR -> true;
            case INVALID -> subject != RelationshipType.EST;
            default -> false;
        };
    }

    /** The D0023 code, where the fault has one of its own. */
    Optional<String> code() {
        return Optional.ofNullable(
                switch (rule) {
                    case INVALID_MPAN -> "H23";
                    case NOT_HELD -> "H24";
                    case NOT_AGENT -> "H09";
                    case NOT_REFRESH_AGENT -> "H22";
                    case INVALID_DISTRIBUTOR -> "H27";
                    case LEFT_OUT -> "H17";
                    case NO_APPOINTMENT -> "H25";
                    case INVALID -> pick("SUP H02 DCA H03 GGP H04 LLF H05 EST H06 MCL H07");
                    case GAP -> pick("DCA H11 MCL H12 EST H13 GGP H15 LLF H16");
                    case NO_REGISTRATION -> pick("DCA H18 MCL H19 EST H20 DAA H26");
                    default -> null;
                });
    }

    private @Nullable String pick(String pairs) {
        int at = pairs.indexOf(String.valueOf(subject));
        return at < 0 ? null : pairs.substring(at + 4, at + 7);
    }
}
