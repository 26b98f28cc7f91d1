package hhda.training.scenario;

import hhda.registration.Content;
import hhda.registration.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The engine's rules, gathered under the few questions that a class can keep in mind. */
public enum Checkpoint {
    SENDER("The sender is the distributor's registration agent"),
    SYSTEM("The MPAN is valid, and held if it has to be"),
    OPEN("The appointment to be closed is held, and is open"),
    LEFT_OUT("No appointment running into the date is left out"),
    VALUES("Every value is valid in Market Domain Data"),
    COVER("No day of an appointment is left without a detail"),
    COLLATION("The dates fit each other and the Significant Date");

    private final String title;

    /** A checkpoint with the engine's reasons for failing it; it is passed if there are none. */
    public record Mark(Checkpoint checkpoint, List<String> reasons) {}

    Checkpoint(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Those that bear on an instruction, with how it fared. */
    public static List<Mark> of(Played.Decided decided) {
        return Stream.of(values())
                .map(each -> new Mark(
                        each,
                        decided.reasons().stream()
                                .filter(logged -> of(logged.reason().breach().rule()) == each)
                                .map(logged ->
                                        logged.code() + ": " + logged.reason().sentence())
                                .toList()))
                .filter(mark -> !mark.reasons().isEmpty() || mark.checkpoint().bearsOn(decided.content()))
                .toList();
    }

    private boolean bearsOn(Content content) {
        boolean closes = content.relationships().size() == 1
                && content.significantDate()
                        .equals(content.relationships().get(0).to());
        return switch (this) {
            case SENDER, SYSTEM -> true;
            case OPEN -> closes;
            case LEFT_OUT -> !closes && content.type().isWhole();
            case VALUES, COVER, COLLATION -> !closes;
        };
    }

    private static Checkpoint of(Rule rule) {
        return switch (rule) {
            case NOT_AGENT, NOT_REFRESH_AGENT -> SENDER;
            case INVALID_MPAN, NOT_HELD -> SYSTEM;
            case NOT_OPEN -> OPEN;
            case LEFT_OUT -> LEFT_OUT;
            case INVALID, INVALID_DISTRIBUTOR -> VALUES;
            case GAP -> COVER;
            default -> COLLATION;
        };
    }
}
