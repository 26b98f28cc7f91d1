package hhda.standing.importing;

import hhda.exchange.inbound.MddVersionNames;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.sheet.Sheet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which table of standing data a file looks like, when it has arrived with nobody to say. */
public final class TableLookalikes {

    /** The tables that Elexon's CSV export lacks, each with the file names that it goes by. */
    private static final Map<StandingKind, Pattern> NAMES = new EnumMap<>(Map.of(
            StandingKind.BM_UNIT, Pattern.compile("(supplier)?bmunits?(forsupplier(ingspgroup)?)?"),
            StandingKind.DEFAULT_EAC, Pattern.compile("(hh)?defaulteacs?"),
            StandingKind.TIMETABLE, Pattern.compile("(sva)?settlement(calendar|timetable)?"),
            StandingKind.MEASUREMENT_CLASS, Pattern.compile("measurementclass(es)?"),
            StandingKind.COMPONENT_CLASS, Pattern.compile("(consumption)?componentclass(es)?")));

    private static final Pattern COMPONENT_CLASS_HEADING = Pattern.compile("((consumption)?componentclass|ccc)(id)?");

    private TableLookalikes() {}

    /** One of the tables that Elexon's CSV export lacks, under any headings that can be guessed. */
    public static Optional<StandingKind> byHeadings(List<Sheet> sheets) {
        // As published they have a row for each class, and share few headings with ours.
        boolean listsComponentClasses = sheets.stream()
                .flatMap(sheet -> sheet.top().stream())
                .filter(row -> row.cells().size() > 1)
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> COMPONENT_CLASS_HEADING
                        .matcher(HeadingGuesser.plain(cell))
                        .matches());
        if (listsComponentClasses) {
            return Optional.of(StandingKind.COMPONENT_CLASS);
        }
        return best(NAMES.keySet().stream(), sheets, TableLookalikes::hasItsOwnColumns);
    }

    /** Any table under all the headings that our export gives it. */
    public static Optional<StandingKind> asExported(List<Sheet> sheets) {
        return best(
                Stream.of(StandingKind.values()),
                sheets,
                match -> ImportField.allOf(match.kind()).stream()
                        .allMatch(field -> match.columnOf(field)
                                .filter(column ->
                                        HeadingGuesser.isOurOwn(field, HeadingGuesser.plain(match.heading(column))))
                                .isPresent()));
    }

    /** Any table of which every column can be guessed. */
    public static Optional<StandingKind> byAllColumns(List<Sheet> sheets) {
        return best(
                Stream.of(StandingKind.values()),
                sheets,
                match -> match.kind().attributes().stream()
                        .allMatch(attribute ->
                                match.columnOf(ImportField.of(attribute)).isPresent()));
    }

    public static Optional<StandingKind> byName(String fileName) {
        String stem = MddVersionNames.originalName(fileName)
                .replaceFirst("\\.(csv|xlsx)$", "")
                .replaceAll("[^a-z]", "");
        return NAMES.entrySet().stream()
                .filter(name -> name.getValue().matcher(stem).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<StandingKind> best(
            Stream<StandingKind> kinds, List<Sheet> sheets, Predicate<ColumnMatch> fits) {
        List<ColumnMatch> matches = kinds.flatMap(kind -> sheets.stream().map(sheet -> ColumnMatch.guess(kind, sheet)))
                .filter(fits)
                .toList();
        return matches.isEmpty()
                ? Optional.empty()
                : Optional.of(ColumnMatch.best(matches).kind());
    }

    private static boolean hasItsOwnColumns(ColumnMatch match) {
        Predicate<StandingColumn> has =
                column -> match.columnOf(ImportField.of(column)).isPresent();
        return switch (match.kind()) {
            case BM_UNIT -> has.test(StandingColumn.BM_UNIT) && match.columns().size() > 1;
            case DEFAULT_EAC -> has.test(StandingColumn.MEASUREMENT_CLASS) && has.test(StandingColumn.EAC);
            case TIMETABLE ->
                has.test(StandingColumn.SETTLEMENT_DAY)
                        && (has.test(StandingColumn.SETTLEMENT_CODE) || has.test(StandingColumn.DEADLINE));
            case COMPONENT_CLASS -> has.test(StandingColumn.ACTUAL) && has.test(StandingColumn.ESTIMATED);
            // "Class" and "Name" alone could be any kind of class.
            default ->
                has.test(StandingColumn.MEASUREMENT_CLASS)
                        && (has.test(StandingColumn.MARKET)
                                || (has.test(StandingColumn.NAME) && isHeadedMeasurement(match)));
        };
    }

    private static boolean isHeadedMeasurement(ColumnMatch match) {
        return match.headings().stream()
                .map(HeadingGuesser::plain)
                .anyMatch(heading -> heading.startsWith("measurementclass"));
    }
}
