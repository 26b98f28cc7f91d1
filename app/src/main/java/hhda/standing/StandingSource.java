package hhda.standing;

import java.util.List;

/** Where standing data is read from. */
public interface StandingSource {
    List<StandingRow> all(StandingKind kind);

    default List<StandingRow> find(StandingKind kind, String key) {
        return all(kind).stream().filter(row -> row.key().equals(key)).toList();
    }
}
