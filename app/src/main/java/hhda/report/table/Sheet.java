package hhda.report.table;

import hhda.store.Listing;
import java.util.List;
import java.util.function.Consumer;

/** Columns, and a way to stream the rows under them. */
public record Sheet<T>(List<Column<T>> columns, RowSource<T> rows) {
    @FunctionalInterface
    public interface RowSource<T> {
        void forEach(Consumer<T> action);
    }

    public static <T> Sheet<T> of(List<Column<T>> columns, Listing<T> listing) {
        return new Sheet<>(columns, action -> listing.forEach(null, action));
    }

    public static <T> Sheet<T> of(List<Column<T>> columns, List<T> rows) {
        return new Sheet<>(columns, rows::forEach);
    }
}
