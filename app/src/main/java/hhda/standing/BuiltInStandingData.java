package hhda.standing;

import hhda.market.DateRange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The standing data that Elexon's CSV export lacks. A new workspace gets its own copy, which it can then change. */
public final class BuiltInStandingData {
    private BuiltInStandingData() {}

    public static List<StandingRow> rows() {
        try (InputStream in = Objects.requireNonNull(BuiltInStandingData.class.getResourceAsStream("built-in.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .map(cells -> new StandingRow(
                            StandingKind.valueOf(cells.get(0)),
                            cells.get(1),
                            DateRange.ALWAYS,
                            cells.subList(2, cells.size())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
