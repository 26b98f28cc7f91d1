package hhda.standing.importing;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.standing.StandingRow;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an import does about one line of its file. A line that cuts into a held row has an outcome for that row too. */
public sealed interface RowOutcome {

    /** In the order that a preview lists them. */
    enum Effect {
        FAULTY,
        ADDED,
        CHANGED,
        ENDED,
        UNCHANGED
    }

    long line();

    Effect effect();

    /** A sentence for the preview. */
    String detail();

    record Faulty(long line, String detail) implements RowOutcome {
        @Override
        public Effect effect() {
            return Effect.FAULTY;
        }
    }

    record Unchanged(long line, StandingRow row) implements RowOutcome {
        @Override
        public Effect effect() {
            return Effect.UNCHANGED;
        }

        @Override
        public String detail() {
            return row.describe() + ".";
        }
    }

    /** A row of the file that is to be stored, in place of the held one with its key and start if there is one. */
    record Stored(long line, StandingRow row, @Nullable StandingRow replaced) implements RowOutcome {
        @Override
        public Effect effect() {
            if (replaced == null) {
                return Effect.ADDED;
            }
            boolean onlyShortened = row.fields().equals(replaced.fields())
                    && row.dates().to().isBefore(replaced.dates().to());
            return onlyShortened ? Effect.ENDED : Effect.CHANGED;
        }

        @Override
        public String detail() {
            if (replaced == null) {
                return row.describe() + ".";
            }
            return row.key() + ": "
                    + differing().stream()
                            .map(field -> field.title() + " was " + shown(field, replaced) + " and becomes "
                                    + shown(field, row))
                            .collect(Collectors.joining("; "))
                    + (row.dates().start() == null
                            ? "."
                            : ", in the row from " + Dates.show(row.dates().from()) + ".");
        }

        /** A name settles nothing, so a change to one alone needs no second keying. */
        boolean bearsOnSettlement() {
            return differing().stream().anyMatch(field -> row.kind().isKeyedTwice(field.type()));
        }

        private List<ImportField> differing() {
            return ImportField.allOf(row.kind()).stream()
                    .filter(field -> replaced == null || !field.valueIn(row).equals(field.valueIn(replaced)))
                    .toList();
        }

        private static String shown(ImportField field, StandingRow row) {
            String value = field.valueIn(row);
            if (value.isEmpty()) {
                return "empty";
            }
            return field.type().isDate() ? Dates.show(LocalDate.parse(value)) : value;
        }
    }

    /** A held row that loses days to the file's rows, with what is left of it. */
    record Displaced(long line, StandingRow held, List<StandingRow> left) implements RowOutcome {
        @Override
        public Effect effect() {
            boolean keepsOnlyItsStart = left.size() == 1
                    && left.get(0).dates().from().equals(held.dates().from());
            return keepsOnlyItsStart ? Effect.ENDED : Effect.CHANGED;
        }

        @Override
        public String detail() {
            String fate = left.isEmpty()
                    ? "Replaced on all its days"
                    : "Kept only "
                            + Words.list(left.stream().map(StandingRow::dates).toList());
            return fate + ": " + held.describe() + ".";
        }
    }
}
