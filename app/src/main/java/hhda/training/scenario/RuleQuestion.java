package hhda.training.scenario;

import hhda.market.Market;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.registration.rules.RuleBreach;
import java.util.List;
import java.util.stream.Stream;

/** The engine's rules, gathered under the few questions that a class can keep in mind. */
public enum RuleQuestion {
    SENDER("The sender is the distributor's registration agent"),
    SOURCE("The type is the one that a collector may send"),
    SYSTEM("The MPAN is valid, and held if it has to be"),
    OPEN("The appointment to be closed is held, and is open"),
    LEFT_OUT("No appointment running into the date is left out"),
    ADVANCE_LEFT_OUT("No advance running into the date is left out"),
    PAST("Nothing changes on our days before the Significant Date"),
    VALUES("Every value is valid in Market Domain Data"),
    COVER("No day of an appointment is left without a detail"),
    BACKED("Every advance and EAC has all the details behind it"),
    STEADY("No Supplier, SSC, class or status changes inside an advance"),
    REGIMES("There is one figure for each regime of the SSC"),
    COLLATION("The dates fit each other and the Significant Date");

    private final String title;

    /** A checkpoint with the engine's reasons for failing it; it is passed if there are none. */
    public record Mark(RuleQuestion checkpoint, List<String> reasons) {}

    RuleQuestion(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Those that bear on an instruction, with how it fared. */
    public static List<Mark> of(Market market, ScenarioResult.Decided decided) {
        return Stream.of(values())
                .map(each -> new Mark(
                        each,
                        decided.reasons().stream()
                                .filter(logged -> of(logged.reason().breach()) == each)
                                .map(logged -> logged.code().text() + ": "
                                        + logged.reason().sentence())
                                .toList()))
                .filter(mark -> !mark.reasons().isEmpty() || mark.checkpoint().bearsOn(market, decided.content()))
                .toList();
    }

    private boolean bearsOn(Market market, InstructionContent content) {
        boolean viewed = content.type() == InstructionType.CONSUMPTION;
        boolean closes = !viewed
                && content.relationships().size() == 1
                && content.significantDate()
                        .equals(content.relationships().get(0).to());
        return switch (this) {
            case SYSTEM -> true;
            case SENDER -> !viewed;
            case SOURCE, ADVANCE_LEFT_OUT, BACKED, STEADY, REGIMES -> viewed;
            case OPEN -> closes;
            case LEFT_OUT -> !closes && content.type() == InstructionType.APPOINTMENT;
            case PAST -> !closes && market.failsBackdatedChanges();
            case COVER -> !closes && !viewed;
            case VALUES, COLLATION -> !closes;
        };
    }

    private static RuleQuestion of(RuleBreach breach) {
        return switch (breach.rule()) {
            case NOT_AGENT, NOT_REFRESH_AGENT -> SENDER;
            case WRONG_SOURCE -> SOURCE;
            case INVALID_MPAN, NOT_HELD -> SYSTEM;
            case NOT_OPEN -> OPEN;
            case LEFT_OUT -> {
                if (breach.subject() == RelationshipType.DAA) {
                    yield LEFT_OUT;
                }
                yield breach.subject() == RelationshipType.AA ? ADVANCE_LEFT_OUT : PAST;
            }
            case NOT_YET_HELD, ALREADY_ENDED -> PAST;
            case INVALID, INVALID_DISTRIBUTOR, INVALID_SSC, INVALID_PAIR -> VALUES;
            case GAP -> COVER;
            case CONSUMPTION_GAP -> BACKED;
            case INSIDE_ADVANCE -> STEADY;
            case REGIME_TWICE, REGIME_MISSING, REGIME_FOREIGN -> REGIMES;
            default -> COLLATION;
        };
    }
}
