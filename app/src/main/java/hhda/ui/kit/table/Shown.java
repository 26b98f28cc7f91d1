package hhda.ui.kit.table;

import hhda.market.Mpan;
import hhda.report.table.Column;
import hhda.report.table.Listings;
import hhda.store.Ledger;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.widget.Tone;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** How a table shows one column. A width of 0 takes the room that the others leave. */
public record Shown<T>(
        Column<T> column,
        double width,
        Function<T, Optional<Consumer<Context>>> link,
        Function<T, Optional<Tone>> tone) {
    public static <T> Shown<T> of(Column<T> column, double width) {
        return new Shown<>(column, width, row -> Optional.empty(), row -> Optional.empty());
    }

    public static <T> Shown<T> of(List<Column<T>> listing, String key, double width) {
        return of(Listings.pick(listing, key), width);
    }

    public static <T> Shown<T> text(String key, String title, double width, Column.Getter<T> getter) {
        return of(Column.of(key, title, getter), width);
    }

    public static <T> Shown<T> number(String key, String title, double width, Column.Getter<T> getter) {
        return of(Column.number(key, title, getter), width);
    }

    public Shown<T> linking(Function<T, Optional<Place>> place) {
        return new Shown<>(column, width, row -> place.apply(row).map(there -> context -> context.go(there)), tone);
    }

    /** For a column of MPANs. */
    public Shown<T> linkingSystems() {
        return linkingSystems(Ledger.NOW);
    }

    public Shown<T> linkingSystems(long knownAt) {
        return linking(row -> Mpan.tryParse(column.plain(row)).map(mpan -> new Place.MeteringSystem(mpan, knownAt)));
    }

    /** Makes each value a link that opens something over the screen. */
    public Shown<T> opening(Consumer<T> action) {
        return new Shown<>(
                column,
                width,
                row -> Optional.ofNullable(column.value(row)).map(value -> context -> action.accept(row)),
                tone);
    }

    public Shown<T> toned(Function<T, Optional<Tone>> state) {
        return new Shown<>(column, width, link, state);
    }
}
