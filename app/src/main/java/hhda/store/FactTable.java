package hhda.store;

import static hhda.store.schema.Tables.LEDGER;

import hhda.market.Dates;
import hhda.store.schema.DefaultSchema;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.TableOptions;
import org.jooq.conf.ParamType;
import org.jspecify.annotations.Nullable;

/** A table of facts, seen as rows of SQLite's own values, for work that is the same for every table. */
public final class FactTable {
    public static final List<FactTable> ALL = DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
            .filter(table -> table.getTableType() == TableOptions.TableType.TABLE && table.field("added") != null)
            .map(FactTable::new)
            .toList();

    public static final FactTable LEDGER_ROWS = new FactTable(LEDGER);

    public final Table<?> table;
    final byte[] name;
    public final int added;
    /** The column's index, unless its facts are never retired. */
    public final OptionalInt retired;
    /** The two columns that name a row. */
    final List<Integer> naming;

    private final List<String> columns;
    private final boolean[] text;

    private FactTable(Table<?> table) {
        this.table = table;
        this.name = table.getName().getBytes(StandardCharsets.UTF_8);
        this.columns = table.fieldStream().map(Field::getName).toList();
        this.added = columns.indexOf("added");
        this.retired = columns.contains("retired") ? OptionalInt.of(columns.indexOf("retired")) : OptionalInt.empty();
        this.naming = columns.get(0).equals("id") && !columns.get(1).equals("added") ? List.of(1, 2) : List.of(0, 1);
        this.text = new boolean[columns.size()];
        for (int i = 0; i < text.length; i++) {
            text[i] = table.fields()[i].getType() == String.class;
        }
    }

    public static FactTable of(Table<?> table) {
        return ALL.stream()
                .filter(each -> each.table.getName().equals(table.getName()))
                .findFirst()
                .orElseThrow();
    }

    boolean isRetiredColumn(int column) {
        return retired.isPresent() && retired.getAsInt() == column;
    }

    boolean isText(int column) {
        return text[column];
    }

    @Nullable
    Object[] read(ResultSet row) throws SQLException {
        @Nullable Object[] values = new Object[columns.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = row.getObject(i + 1);
        }
        return values;
    }

    public void forEach(SqlSession sql, Condition which, Consumer<@Nullable Object[]> action) {
        String query = sql.dsl().select(table.fields()).from(table).where(which).getSQL(ParamType.INLINED);
        try (RowCursor<@Nullable Object[]> rows = sql.open(new PreparedSql(query, null), this::read)) {
            while (rows.peek() != null) {
                action.accept(rows.take());
            }
        }
    }

    /** Such as "the consumption row with day 15 Jun 2026 and mpan 1200000000011". */
    public String describe(@Nullable Object[] row) {
        return "the " + table.getName() + " row with "
                + naming.stream()
                        .map(i -> columns.get(i) + " "
                                + (columns.get(i).endsWith("day") && row[i] instanceof Integer day
                                        ? Dates.show(LocalDate.ofEpochDay(day))
                                        : row[i]))
                        .collect(Collectors.joining(" and "));
    }
}
