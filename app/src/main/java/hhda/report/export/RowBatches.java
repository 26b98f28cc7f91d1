package hhda.report.export;

import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Hands a writer a sheet's rows a few at a time, so that it can judge its widths from the first and hold no more. */
final class RowBatches {
    private static final int SIZE = 500;

    @FunctionalInterface
    interface Taker {
        void take(List<ReportRow> rows) throws IOException;
    }

    private RowBatches() {}

    /** Whether the first batch says nothing of a column that later rows may yet fill. */
    static boolean isUnseen(ReportColumn<ReportRow> column, List<ReportRow> first) {
        return first.size() == SIZE && first.stream().allMatch(row -> column.value(row) == null);
    }

    /** There is always a last batch, which may be empty. */
    static void of(ExportableRows<ReportRow> sheet, Taker taker) throws IOException {
        List<ReportRow> batch = new ArrayList<>();
        sheet.rows().forEach(row -> {
            if (batch.size() == SIZE) {
                try {
                    taker.take(batch);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                batch.clear();
            }
            batch.add(row);
        });
        taker.take(batch);
    }
}
