package hhda.ui.standing;

import hhda.market.MarketRole;
import hhda.market.Words;
import hhda.report.table.ReportColumn;
import hhda.standing.ClockChanges;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.keying.RowOrigin;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.ColumnWidth;
import hhda.ui.kit.widget.StatusTone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of each table of standing data. */
final class RowColumns {
    private RowColumns() {}

    static List<ColumnSpec<StandingRowWithOrigin>> of(StandingKind kind) {
        List<ColumnSpec<StandingRowWithOrigin>> columns = new ArrayList<>();
        for (StandingColumn attribute : kind.attributes()) {
            columns.add(ColumnSpec.of(
                    new ReportColumn<>(
                            Words.key(attribute),
                            heading(attribute),
                            attribute.isNumber(),
                            held -> attribute.typed(held.row().get(attribute))),
                    width(attribute)));
        }
        if (kind == StandingKind.ROLE) {
            columns.add(
                    2,
                    ColumnSpec.text(
                            "meaning",
                            "Meaning",
                            170,
                            held -> Words.capitalise(new MarketRole(held.row().get(StandingColumn.ROLE)).title())));
        }
        if (kind == StandingKind.CLOCK_CHANGE) {
            columns.add(ColumnSpec.<StandingRowWithOrigin>text(
                            "check", "Time zone rules", 130, held -> disputed(held) ? "Differ" : "Agree")
                    .toned(held -> Optional.of(disputed(held) ? StatusTone.WARNING : StatusTone.GOOD)));
        }
        if (kind.isDated()) {
            columns.add(ColumnSpec.text(
                    "from", "From", 100, held -> held.row().dates().start()));
            columns.add(
                    ColumnSpec.text("to", "To", 100, held -> held.row().dates().end()));
        }
        columns.add(ColumnSpec.<StandingRowWithOrigin>text(
                        "origin",
                        "Origin",
                        kind.attributes().contains(StandingColumn.NAME)
                                ? new ColumnWidth.Fixed(130)
                                : ColumnSpec.FLEXIBLE,
                        held -> held.origin().title())
                .linking(held -> held.origin() instanceof RowOrigin.Loaded loaded
                        ? Optional.of(new Place.File(loaded.file()))
                        : Optional.empty()));
        return columns;
    }

    /** Exports have room for when each row was added. */
    static List<ReportColumn<StandingRowWithOrigin>> exported(StandingKind kind) {
        return Stream.concat(
                        of(kind).stream().map(ColumnSpec::column),
                        Stream.of(
                                ReportColumn.<StandingRowWithOrigin>of("added", "Added", StandingRowWithOrigin::added)))
                .toList();
    }

    private static boolean disputed(StandingRowWithOrigin held) {
        return ClockChanges.dispute(held.row()).isPresent();
    }

    private static String heading(StandingColumn attribute) {
        return switch (attribute) {
            case MEASUREMENT_CLASS -> "Class";
            case ACTUAL_SPECIFIC, ESTIMATED_SPECIFIC -> "Spec.";
            case ACTUAL_GENERAL, ESTIMATED_GENERAL -> "Gen.";
            case ESTIMATED -> "Est.";

            default -> attribute.title();
        };
    }

    private static ColumnWidth width(StandingColumn attribute) {
        return attribute == StandingColumn.NAME ? ColumnSpec.FLEXIBLE : new ColumnWidth.Fixed(pixels(attribute));
    }

    private static double pixels(StandingColumn attribute) {
        return switch (attribute) {
            case ESTIMATED, ACTUAL_SPECIFIC, ACTUAL_GENERAL, ESTIMATED_SPECIFIC, ESTIMATED_GENERAL -> 52;
            case MEASUREMENT_CLASS, LOSS_CLASS, ROLE, ACTUAL -> 56;
            case MARKET, QUANTITY, INDICATOR -> 76;
            case BM_UNIT, SETTLEMENT_DAY, DEADLINE, PAYMENT, DATE, GMT_TIME, LOCAL_TIME -> 124;
            case BY_CLASS, EAC -> 104;
            default -> 92;
        };
    }
}
