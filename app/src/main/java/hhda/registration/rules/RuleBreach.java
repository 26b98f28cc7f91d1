package hhda.registration.rules;

import hhda.market.Words;
import hhda.registration.history.RelationshipType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A rule, as broken by one type of relationship or by the instruction itself. Its id never changes. */
public record RuleBreach(ValidationRule rule, @Nullable RelationshipType subject) {
    /** Such as {@code not-agent} or {@code MCL.gap}. */
    public String id() {
        return (subject == null ? "" : subject + ".") + Words.key(rule);
    }

    public static RuleBreach parse(String id) {
        int dot = id.indexOf('.');
        return new RuleBreach(
                ValidationRule.valueOf(
                        id.substring(dot + 1).toUpperCase(Locale.ROOT).replace('-', '_')),
                dot < 0 ? null : RelationshipType.valueOf(id.substring(0, dot)));
    }

    public String title() {
        if (rule == ValidationRule.INVALID && subject == RelationshipType.SUP) {
            return "Not a valid Supplier";
        }
        if (rule == ValidationRule.INVALID && subject == RelationshipType.DCA) {
            return "Not a valid collector";
        }
        if (rule == ValidationRule.INVALID && subject == RelationshipType.PSS) {
            return "Not a valid profile class";
        }
        return rule.title(subject == null ? "" : subject.title());
    }

    /** Whether standing data that we lack could be the cause, so that the instruction may be right as it is. */
    public boolean mayBeStandingData() {
        return switch (rule) {
            case NOT_AGENT,
                    NOT_REFRESH_AGENT,
                    INVALID_DISTRIBUTOR,
                    OTHER_DISTRIBUTOR,
                    INVALID_SSC,
                    INVALID_PAIR,
                    REGIME_MISSING,
                    REGIME_FOREIGN -> true;
            case INVALID -> subject != RelationshipType.EST;
            default -> false;
        };
    }
}
