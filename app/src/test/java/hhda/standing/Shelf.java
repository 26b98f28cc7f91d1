package hhda.standing;

import hhda.standing.keying.StandingRowWithOrigin;
import hhda.testing.Bench;
import hhda.workspace.Workspace;
import java.util.List;

/** Reads a bench's standing data. */
public record Shelf(Bench bench) {
    public List<StandingRow> rows(StandingKind kind) {
        try (Workspace workspace = bench.open()) {
            return workspace.standing().list(kind, "", null).all().stream()
                    .map(StandingRowWithOrigin::row)
                    .toList();
        }
    }

    public List<String> described(StandingKind kind) {
        return rows(kind).stream().map(StandingRow::describe).toList();
    }

    public StandingData standing() {
        return new StandingData(this::rows);
    }

    public List<String> findings(long file) {
        try (Workspace workspace = bench.open()) {
            return workspace.files().findings(file).all().stream()
                    .map(finding -> finding.line() + " " + finding.message())
                    .toList();
        }
    }
}
