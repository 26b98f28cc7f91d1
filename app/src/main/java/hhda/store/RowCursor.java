package hhda.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** A query's rows with one of look-ahead, so that two ordered queries can be merged in constant memory. */
public final class RowCursor<T> implements AutoCloseable {
    private final ResultSet results;
    private final SqlSession.RowReader<T> reader;
    private final Runnable onClose;
    private @Nullable T next;

    RowCursor(ResultSet results, SqlSession.RowReader<T> reader, Runnable onClose) {
        this.onClose = onClose;
        this.results = results;
        this.reader = reader;
        advance();
    }

    /** The next row, or null after the last. */
    public @Nullable T peek() {
        return next;
    }

    public T take() {
        T row = Objects.requireNonNull(next);
        advance();
        return row;
    }

    /** Takes rows for as long as they pass a test. */
    public List<T> takeWhile(Predicate<T> test) {
        List<T> taken = new ArrayList<>();
        while (next != null && test.test(next)) {
            taken.add(take());
        }
        return taken;
    }

    private void advance() {
        try {
            next = results.next() ? reader.read(results) : null;
        } catch (SQLException e) {
            throw new DataAccessException("reading a row", e);
        }
    }

    @Override
    public void close() {
        try {
            results.close();
            onClose.run();
        } catch (SQLException e) {
            throw new DataAccessException("closing a query", e);
        }
    }
}
