package hhda.standing.importing;

import hhda.market.Refusal;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingSource;
import hhda.standing.keying.KeyingRules;
import hhda.standing.sheet.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out what importing a sheet would do to the standing data that is held. It changes nothing. */
public final class ImportPlanner {

    private final ColumnMatch match;
    private final StandingSource source;
    private final Map<String, List<StandingRow>> heldByKey;
    private final Map<String, Map<StandingRow, Long>> linesByKey = new LinkedHashMap<>();
    private final List<RowOutcome> outcomes = new ArrayList<>();

    private ImportPlanner(ColumnMatch match, StandingSource source) {
        this.match = match;
        this.source = source;
        this.heldByKey = source.all(match.kind()).stream().collect(Collectors.groupingBy(StandingRow::key));
    }

    public static ImportPlan plan(ImportFile file, ColumnMatch match, StandingSource source) {
        if (ImportPlan.whyUnmatched(match).isPresent()) {
            return new ImportPlan(file, match, List.of(), 0);
        }
        ImportPlanner planner = new ImportPlanner(match, source);
        planner.readLines();
        planner.compareWithHeld();
        planner.checkRules();
        planner.outcomes.sort(Comparator.comparing(RowOutcome::effect).thenComparingLong(RowOutcome::line));
        return new ImportPlan(file, match, List.copyOf(planner.outcomes), planner.countLeftOut());
    }

    private void readLines() {
        RowReader reader = new RowReader(match, heldByKey);
        for (Sheet.Row line : match.data()) {
            try {
                StandingRow row = reader.read(line);
                // A line that repeats another says nothing new.
                linesByKey
                        .computeIfAbsent(row.key(), first -> new LinkedHashMap<>())
                        .putIfAbsent(row, line.line());
            } catch (Refusal fault) {
                outcomes.add(new RowOutcome.Faulty(line.line(), fault.getMessage()));
            }
        }
    }

    private void compareWithHeld() {
        linesByKey.forEach((key, lines) -> {
            List<StandingRow> held = heldByKey.getOrDefault(key, List.of());
            List<RowOutcome.Stored> stored = new ArrayList<>();
            lines.forEach((row, line) -> {
                RowOutcome outcome = outcome(row, line, lines, held);
                outcomes.add(outcome);
                if (outcome instanceof RowOutcome.Stored storing) {
                    stored.add(storing);
                }
            });
            held.forEach(row -> noteIfDisplaced(row, stored));
        });
    }

    /** MDD's own rows may break the rules of keying, so a row that is already held is never checked. */
    private static RowOutcome outcome(
            StandingRow row, long line, Map<StandingRow, Long> sameKey, List<StandingRow> held) {
        if (held.contains(row)) {
            return new RowOutcome.Unchanged(line, row);
        }
        for (Map.Entry<StandingRow, Long> other : sameKey.entrySet()) {
            if (other.getValue() != line && other.getKey().dates().overlaps(row.dates())) {
                return new RowOutcome.Faulty(
                        line,
                        "Line " + other.getValue() + " also gives " + row.key()
                                + (row.kind().isDated() ? ", and their days overlap." : ", with other values."));
            }
        }
        return new RowOutcome.Stored(
                line,
                row,
                held.stream().filter(row::hasKeyAndStartOf).findFirst().orElse(null));
    }

    private void noteIfDisplaced(StandingRow held, List<RowOutcome.Stored> stored) {
        List<StandingRow> rows = stored.stream().map(RowOutcome.Stored::row).toList();
        if (rows.stream().noneMatch(held::hasKeyAndStartOf)) {
            stored.stream()
                    .filter(each -> each.row().dates().overlaps(held.dates()))
                    .findFirst()
                    .ifPresent(first -> outcomes.add(new RowOutcome.Displaced(first.line(), held, held.outside(rows))));
        }
    }

    /** Each row is judged among the others as they would be afterwards, so the order of the lines does not matter. */
    private void checkRules() {
        StandingData afterwards = new StandingData(afterwards());
        outcomes.replaceAll(outcome -> {
            try {
                if (outcome instanceof RowOutcome.Stored stored && stored.effect() != RowOutcome.Effect.ENDED) {
                    KeyingRules.checkAmong(stored.row(), afterwards);
                }
                return outcome;
            } catch (Refusal fault) {
                return new RowOutcome.Faulty(outcome.line(), fault.getMessage());
            }
        });
    }

    private StandingSource afterwards() {
        Set<StandingRow> table = new LinkedHashSet<>(source.all(match.kind()));
        for (RowOutcome outcome : outcomes) {
            if (outcome instanceof RowOutcome.Stored stored) {
                table.remove(stored.replaced());
                table.add(stored.row());
            } else if (outcome instanceof RowOutcome.Displaced displaced) {
                table.remove(displaced.held());
                table.addAll(displaced.left());
            }
        }
        return new WithTableReplaced(source, match.kind(), List.copyOf(table));
    }

    private record WithTableReplaced(StandingSource held, StandingKind replaced, List<StandingRow> rows)
            implements StandingSource {
        @Override
        public List<StandingRow> all(StandingKind kind) {
            return kind == replaced ? rows : held.all(kind);
        }

        @Override
        public List<StandingRow> find(StandingKind kind, String key) {
            return kind == replaced ? StandingSource.super.find(kind, key) : held.find(kind, key);
        }
    }

    private int countLeftOut() {
        return heldByKey.entrySet().stream()
                .filter(held -> !linesByKey.containsKey(held.getKey()))
                .mapToInt(held -> held.getValue().size())
                .sum();
    }
}
