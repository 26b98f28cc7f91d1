package hhda.ui.kit.table;

import hhda.market.Mpan;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** How a table shows one column. A width that is given as a number is in pixels. */
public record ColumnSpec<T>(
        ReportColumn<T> column,
        ColumnWidth width,
        Function<T, Optional<Consumer<ScreenContext>>> link,
        Function<T, Optional<StatusTone>> tone) {
    public static final ColumnWidth FLEXIBLE = new ColumnWidth.Flexible();

    public static <T> ColumnSpec<T> of(ReportColumn<T> column, ColumnWidth width) {
        return new ColumnSpec<>(column, width, row -> Optional.empty(), row -> Optional.empty());
    }

    public static <T> ColumnSpec<T> of(ReportColumn<T> column, double width) {
        return of(column, new ColumnWidth.Fixed(width));
    }

    public static <T> ColumnSpec<T> of(List<ReportColumn<T>> listing, String key, ColumnWidth width) {
        return of(CommandListings.pick(listing, key), width);
    }

    public static <T> ColumnSpec<T> of(List<ReportColumn<T>> listing, String key, double width) {
        return of(CommandListings.pick(listing, key), width);
    }

    public static <T> ColumnSpec<T> text(String key, String title, ColumnWidth width, ReportColumn.Getter<T> getter) {
        return of(ReportColumn.of(key, title, getter), width);
    }

    public static <T> ColumnSpec<T> text(String key, String title, double width, ReportColumn.Getter<T> getter) {
        return of(ReportColumn.of(key, title, getter), width);
    }

    public static <T> ColumnSpec<T> number(String key, String title, double width, ReportColumn.Getter<T> getter) {
        return of(ReportColumn.number(key, title, getter), width);
    }

    public ColumnSpec<T> linking(Function<T, Optional<Place>> place) {
        return new ColumnSpec<>(
                column, width, row -> place.apply(row).map(there -> context -> context.go(there)), tone);
    }

    /** For a column of MPANs. */
    public ColumnSpec<T> linkingSystems() {
        return linkingSystems(ModelContext.KNOWN_NOW);
    }

    public ColumnSpec<T> linkingSystems(long knownAt) {
        return linking(row -> Mpan.tryParse(column.plain(row)).map(mpan -> new Place.MeteringSystem(mpan, knownAt)));
    }

    /** Makes each value a link that opens something over the screen. */
    public ColumnSpec<T> opening(Consumer<T> action) {
        return new ColumnSpec<>(
                column,
                width,
                row -> Optional.ofNullable(column.value(row)).map(value -> context -> action.accept(row)),
                tone);
    }

    public ColumnSpec<T> toned(Function<T, Optional<StatusTone>> state) {
        return new ColumnSpec<>(column, width, link, state);
    }
}
