package hhda.registration.rules;

import static hhda.registration.history.RelationshipType.DAA;
import static hhda.registration.history.RelationshipType.DCA;
import static hhda.registration.history.RelationshipType.EST;
import static hhda.registration.history.RelationshipType.GGP;
import static hhda.registration.history.RelationshipType.LLF;
import static hhda.registration.history.RelationshipType.MCL;
import static hhda.registration.history.RelationshipType.SUP;

import hhda.market.Market;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.FailureCode;
import hhda.standing.Settings;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The D0023 code for each breach in each market, where it has one of its own. */
final class FailureCodes {
    private FailureCodes() {}

    static Optional<FailureCode> of(Market market, RuleBreach breach) {
        String code = switch (market) {
            case HH -> halfHourly(breach);
            case NHH -> nonHalfHourly(breach);
        };
        return Optional.ofNullable(code).map(FailureCode::new);
    }

    /** The code for a breach that has none of its own. */
    static FailureCode general(Market market, Settings settings) {
        return new FailureCode(market.hasDetailedFailureCodes() ? "N0I" : settings.collationFaultCode());
    }

    private static @Nullable String halfHourly(RuleBreach breach) {
        return switch (breach.rule()) {
            case INVALID_MPAN -> "H23";
            case NOT_HELD -> "H24";
            case NOT_AGENT -> "H09";
            case NOT_REFRESH_AGENT -> "H22";
            case INVALID_DISTRIBUTOR -> "H27";
            case LEFT_OUT -> "H17";
            case NO_APPOINTMENT -> "H25";
            case INVALID ->
                pick(breach, Map.of(SUP, "H02", DCA, "H03", GGP, "H04", LLF, "H05", EST, "H06", MCL, "H07"));
            case GAP -> pick(breach, Map.of(DCA, "H11", MCL, "H12", EST, "H13", GGP, "H15", LLF, "H16"));
            case NO_REGISTRATION -> pick(breach, Map.of(DCA, "H18", MCL, "H19", EST, "H20", DAA, "H26"));
            default -> null;
        };
    }

    private static @Nullable String nonHalfHourly(RuleBreach breach) {
        boolean advance = breach.subject() == RelationshipType.AA;
        return switch (breach.rule()) {
            case NOT_AGENT, NOT_REFRESH_AGENT -> "NVZ";
            case WRONG_SOURCE -> "N0B";
            case INVALID_MPAN, UNKNOWN_TYPE, REPEATED_SYSTEM -> "N0I";
            case OTHER_DISTRIBUTOR -> "N0W";
            case INVALID_DISTRIBUTOR -> breach.subject() == null ? "N0W" : "NIL";
            case INVALID_SSC -> "NIS";
            case INVALID_PAIR -> "NVP";
            case ALREADY_ENDED -> "NCA";
            case REGIME_TWICE -> advance ? "NTV" : "NTW";
            case TWO_EARLY -> lettered(breach, "N2", "CEGLMPRY");
            case AFTER_REGISTRATION -> lettered(breach, "NA", "AEMP");
            case INSIDE_ADVANCE -> breach.subject() == RelationshipType.PSS ? "NCS" : lettered(breach, "NC", "EMR");
            case SAME_START -> lettered(breach, "ND", "CEGLMPRY");
            case BEFORE_REGISTRATION ->
                breach.subject() == RelationshipType.DAA ? "NEB" : lettered(breach, "NE", "CEMP");
            case ENDS_TOO_EARLY -> lettered(breach, "NE", "AX");
            case CONSUMPTION_GAP -> lettered(breach, "NF", "EGMPR");
            case INVALID -> lettered(breach, "NI", "CEGLMPR");
            case NOT_YET_HELD, NOT_OPEN -> lettered(breach, "NM", "ACEGLMPRXY");
            case NO_APPOINTMENT -> lettered(breach, "NN", "EGLMPR");
            case OVERLAP -> lettered(breach, "NO", "AX");
            case NO_REGISTRATION -> lettered(breach, "NR", "ACEMP");
            case GAP -> lettered(breach, "NS", "CEGLMP");
            case REGIME_MISSING -> lettered(breach, "NT", "XY");
            case REGIME_FOREIGN -> lettered(breach, "NU", "XY");
            case ENDS_BEFORE_START -> lettered(breach, "NX", "AX");
            case LEFT_OUT -> lettered(breach, "NZ", "ACEGLMPRX");
            case NOT_HELD, OUT_OF_PLACE, UNFORESEEN_ERROR -> null;
        };
    }

    private static @Nullable String pick(RuleBreach breach, Map<RelationshipType, String> codes) {
        RelationshipType subject = breach.subject();
        return subject == null ? null : codes.get(subject);
    }

    /** A fault's prefix with its subject's letter, if the catalogue has that pair. */
    private static @Nullable String lettered(RuleBreach breach, String prefix, String subjects) {
        String letter = switch (Objects.requireNonNull(breach.subject())) {
            case SUP -> "R";
            case DAA -> "A";
            case DCA -> "C";
            case PSS -> "P";
            case MCL -> "M";
            case EST -> "E";
            case LLF -> "L";
            case GGP -> "G";
            case AA -> "X";
            case EAC -> "Y";
        };
        return subjects.contains(letter) ? prefix + letter : null;
    }
}
