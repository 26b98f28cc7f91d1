package hhda.report.export;

import hhda.report.table.Cells;
import hhda.report.table.Column;
import hhda.report.table.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Hands a writer a sheet's rows a few at a time, so that it can judge its widths from the first and hold no more. */
final class Batches {
    private static final int SIZE = 500;

    @FunctionalInterface
    interface Taker {
        void take(List<Cells> rows) throws IOException;
    }

    private Batches() {}

    /** Whether the first batch says nothing of a column that later rows may yet fill. */
    static boolean isUnseen(Column<Cells> column, List<Cells> first) {
        return first.size() == SIZE && first.stream().allMatch(row -> column.value(row) == null);
    }

    /** There is always a last batch, which may be empty. */
    static void of(Sheet<Cells> sheet, Taker taker) throws IOException {
        List<Cells> batch = new ArrayList<>();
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
