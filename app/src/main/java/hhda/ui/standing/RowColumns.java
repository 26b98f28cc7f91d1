package hhda.ui.standing;

import hhda.market.Role;
import hhda.market.Words;
import hhda.report.table.Column;
import hhda.standing.Attribute;
import hhda.standing.ClockChanges;
import hhda.standing.StandingKind;
import hhda.standing.keying.HeldRow;
import hhda.standing.keying.Origin;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of each table of standing data. */
final class RowColumns {
    private RowColumns() {}

    static List<Shown<HeldRow>> of(StandingKind kind) {
        List<Shown<HeldRow>> columns = new ArrayList<>();
        for (Attribute attribute : kind.attributes()) {
            columns.add(Shown.of(
                    new Column<>(
                            Words.key(attribute),
                            heading(attribute),
                            attribute.isNumber(),
                            held -> attribute.typed(held.row().get(attribute))),
                    width(attribute)));
        }
        if (kind == StandingKind.ROLE) {
            columns.add(
                    2,
                    Shown.text(
                            "meaning",
                            "Meaning",
                            170,
                            held -> Words.capitalise(new Role(held.row().get(Attribute.ROLE)).title())));
        }
        if (kind == StandingKind.CLOCK_CHANGE) {
            columns.add(
                    Shown.<HeldRow>text("check", "Time zone rules", 130, held -> disputed(held) ? "Differ" : "Agree")
                            .toned(held -> Optional.of(disputed(held) ? Tone.WARNING : Tone.GOOD)));
        }
        if (kind.isDated()) {
            columns.add(
                    Shown.text("from", "From", 100, held -> held.row().dates().start()));
            columns.add(Shown.text("to", "To", 100, held -> held.row().dates().end()));
        }
        columns.add(Shown.<HeldRow>text(
                        "origin",
                        "Origin",
                        kind.attributes().contains(Attribute.NAME) ? 130 : 0,
                        held -> held.origin().title())
                .linking(held -> held.origin() instanceof Origin.Loaded loaded
                        ? Optional.of(new Place.File(loaded.file()))
                        : Optional.empty()));
        return columns;
    }

    /** Exports have room for when each row was added. */
    static List<Column<HeldRow>> exported(StandingKind kind) {
        return Stream.concat(
                        of(kind).stream().map(Shown::column),
                        Stream.of(Column.<HeldRow>of("added", "Added", HeldRow::added)))
                .toList();
    }

    private static boolean disputed(HeldRow held) {
        return ClockChanges.dispute(held.row()).isPresent();
    }

    private static String heading(Attribute attribute) {
        return switch (attribute) {
            case MEASUREMENT_CLASS -> "Class";
            case ACTUAL_SPECIFIC, ESTIMATED_SPECIFIC -> "Spec.";
            case ACTUAL_GENERAL, ESTIMATED_GENERAL -> "Gen.";
            case ESTIMATED -> "Est.";

            default -> attribute.title();
        };
    }

    private static double width(Attribute attribute) {
        return switch (attribute) {
            case NAME -> 0;
            case ESTIMATED, ACTUAL_SPECIFIC, ACTUAL_GENERAL, ESTIMATED_SPECIFIC, ESTIMATED_GENERAL -> 52;
            case MEASUREMENT_CLASS, LOSS_CLASS, ROLE, ACTUAL -> 56;
            case MARKET, QUANTITY, INDICATOR -> 76;
            case BM_UNIT, SETTLEMENT_DAY, DEADLINE, PAYMENT, DATE, GMT_TIME, LOCAL_TIME -> 124;
            case BY_CLASS, EAC -> 104;
            default -> 92;
        };
    }
}
