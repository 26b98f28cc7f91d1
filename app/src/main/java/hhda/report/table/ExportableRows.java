package hhda.report.table;

import hhda.paging.PagedQuery;
import java.util.List;
import java.util.function.Consumer;

/** Columns, and a way to stream the rows under them. */
public record ExportableRows<T>(List<ReportColumn<T>> columns, RowSource<T> rows) {
    @FunctionalInterface
    public interface RowSource<T> {
        void forEach(Consumer<T> action);
    }

    public static <T> ExportableRows<T> of(List<ReportColumn<T>> columns, PagedQuery<T> listing) {
        return new ExportableRows<>(columns, action -> listing.forEach(null, action));
    }

    public static <T> ExportableRows<T> of(List<ReportColumn<T>> columns, List<T> rows) {
        return new ExportableRows<>(columns, rows::forEach);
    }
}
