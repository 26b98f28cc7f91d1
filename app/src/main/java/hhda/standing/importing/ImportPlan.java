package hhda.standing.importing;

import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.standing.StandingViews;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What importing a file would do.
 *
 * @param outcomes the faults first, then the changes, then what is unchanged
 * @param leftOut how many held rows have a key that the file lacks. They are kept
 */
public record ImportPlan(ImportFile file, ColumnMatch match, List<RowOutcome> outcomes, int leftOut) {

    static Optional<String> whyUnmatched(ColumnMatch match) {
        if (!match.missingKeys().isEmpty()) {
            return Optional.of("Choose the column for " + titles(match.missingKeys()) + ".");
        }
        for (int column : new TreeSet<>(match.columns().values())) {
            List<ImportField> sharing = match.matched().stream()
                    .filter(field -> match.columnOf(field).equals(Optional.of(column)))
                    .toList();
            if (sharing.size() > 1) {
                return Optional.of("Column " + ColumnMatch.letters(column) + " is chosen for " + titles(sharing)
                        + ". Choose it for one.");
            }
        }
        return Optional.empty();
    }

    private static String titles(List<ImportField> fields) {
        return Words.list(fields.stream().map(ImportField::title).toList());
    }

    public long count(RowOutcome.Effect effect) {
        return outcomes.stream().filter(outcome -> outcome.effect() == effect).count();
    }

    /** The file's rows that differ from what is held, in the file's order. */
    List<RowOutcome.Stored> stored() {
        return outcomes.stream()
                .filter(RowOutcome.Stored.class::isInstance)
                .map(RowOutcome.Stored.class::cast)
                .sorted(Comparator.comparingLong(RowOutcome::line))
                .toList();
    }

    /** Why it cannot be imported, if it cannot. */
    public Optional<String> whyCannotImport() {
        Optional<String> unmatched = whyUnmatched(match);
        if (unmatched.isPresent()) {
            return BmUnitRegister.in(file.sheets()).isEmpty()
                    ? unmatched
                    : Optional.of(
                            "This is Elexon's register of BM Units, which needs no import. Take it in on the Files screen.");
        }
        if (outcomes.isEmpty()) {
            return Optional.of(file.name() + " has no rows below its headings.");
        }
        long faults = count(RowOutcome.Effect.FAULTY);
        if (faults > 0) {
            RowOutcome first = outcomes.get(0);
            return Optional.of(file.name() + ", line " + first.line() + ": " + first.detail()
                    + (faults == 1 ? "" : " " + Words.count(faults - 1, "more row is", "more rows are") + " faulty.")
                    + " Nothing is imported until every row is sound.");
        }
        return stored().isEmpty()
                ? Optional.of("Every row is already held, so there is nothing to import.")
                : Optional.empty();
    }

    /** Such as "2 added, 1 ended and 40 unchanged". */
    public String summary() {
        return Words.list(Stream.of(RowOutcome.Effect.values())
                .filter(effect -> count(effect) > 0)
                .map(effect -> Words.number(count(effect)) + " " + Words.key(effect))
                .toList());
    }

    /** A sentence for each thing that the import takes for granted, or that may be a mistake. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (outcomes.isEmpty()) {
            return cautions;
        }
        if (match.kind().isDated() && match.columnOf(ImportField.FROM).isEmpty()) {
            cautions.add("With no column for From, each row applies to past days too.");
        }
        if (match.kind().isDated() && match.columnOf(ImportField.TO).isEmpty()) {
            cautions.add("With no column for To, no row has an end.");
        }
        List<ImportField> kept = match.kind().attributes().stream()
                .map(ImportField::of)
                .filter(field -> match.columnOf(field).isEmpty())
                .toList();
        if (!kept.isEmpty()) {
            cautions.add("What is held is kept for " + titles(kept) + ".");
        }
        if (match.hasEacInKwh()) {
            cautions.add("The EACs are headed kWh, so each is divided by 1,000 to give MWh.");
        }
        if (match.kind() == StandingKind.DEFAULT_EAC
                && stored().stream()
                        .anyMatch(
                                each -> StandingViews.DefaultEac.of(each.row()).kwhAPeriod() == 0)) {
            cautions.add("An EAC rounds to 0 kWh a period, so missing data will settle at zero.");
        }
        return cautions;
    }
}
