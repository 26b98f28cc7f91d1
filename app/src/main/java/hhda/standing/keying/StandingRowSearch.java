package hhda.standing.keying;

import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SETTING;
import static hhda.store.schema.Tables.STANDING;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.standing.Setting;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for browsing standing data. A column sorts by the key of its attribute, or by from, to, origin or added. */
public final class StandingRowSearch {
    private StandingRowSearch() {}

    public static PagedQuery<StandingRowWithOrigin> list(
            Database database, StandingKind kind, String search, @Nullable MarketRole role) {
        Field<String> origin = DSL.when(
                        LEDGER.ACTION.eq(Words.key(LedgerAction.WORKSPACE_CREATED)),
                        DSL.inline(new RowOrigin.Shipped().title()))
                .otherwise(DSL.coalesce(
                        RECEIVED_FILE.NAME,
                        DSL.inline(new RowOrigin.ByHand("").title()).concat(LEDGER.USER)));
        List<Condition> conditions = new ArrayList<>(List.of(STANDING.KIND.eq(kind.name()), STANDING.RETIRED.isNull()));
        for (String word : words(search)) {
            conditions.add(DSL.or(Stream.of(STANDING.KEY, STANDING.FIELDS, origin)
                    .map(field -> field.containsIgnoreCase(word))
                    .toList()));
        }
        if (role != null && kind == StandingKind.ROLE) {
            conditions.add(STANDING.KEY.endsWith("/" + role.code()));
        }
        Map<String, Field<?>> sortable = new HashMap<>(Map.of(
                "from",
                STANDING.FROM_DAY,
                "to",
                DSL.coalesce(STANDING.TO_DAY, LocalDate.MAX),
                "origin",
                origin,
                "added",
                LEDGER.ENTRY));
        kind.attributes().forEach(attribute -> sortable.put(Words.key(attribute), column(kind, attribute)));
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select(
                                STANDING.KEY,
                                STANDING.FROM_DAY,
                                STANDING.TO_DAY,
                                STANDING.FIELDS,
                                LEDGER.ACTION,
                                LEDGER.USER,
                                LEDGER.MADE_AT,
                                RECEIVED_FILE.ID,
                                RECEIVED_FILE.NAME)
                        .from(STANDING)
                        .join(LEDGER)
                        .on(LEDGER.ENTRY.eq(DSL.coalesce(STANDING.ORIGIN, STANDING.ADDED)))
                        .leftJoin(RECEIVED_FILE)
                        .on(RECEIVED_FILE.ID.eq(LEDGER.FILE_ID))
                        .where(conditions),
                row -> held(kind, row),
                List.of(STANDING.KEY, STANDING.FROM_DAY, STANDING.ID),
                sortable);
    }

    /** Dates are held in ISO form and shown otherwise, so a search that reads as a date is looked for as one. */
    private static List<String> words(String search) {
        try {
            return List.of(Dates.parse(search).toString());
        } catch (Refusal notADate) {
            return Stream.of(search.split("\\s+", -1))
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
    }

    /** Cuts one attribute out of the key or the fields. */
    private static Field<?> column(StandingKind kind, StandingColumn attribute) {
        int position = kind.attributes().indexOf(attribute);
        boolean inKey = position < kind.keyColumns();
        Field<String> separator = DSL.val(inKey ? "/" : StandingStore.SEPARATOR);
        Field<String> rest = (inKey ? STANDING.KEY : STANDING.FIELDS).concat(separator);
        for (int skip = inKey ? position : position - kind.keyColumns(); skip > 0; skip--) {
            rest = DSL.substring(rest, DSL.position(rest, separator).plus(1));
        }
        Field<String> text =
                DSL.substring(rest, DSL.inline(1), DSL.position(rest, separator).minus(1));
        return attribute.isNumber() ? text.cast(BigDecimal.class) : DSL.upper(text);
    }

    private static StandingRowWithOrigin held(StandingKind kind, org.jooq.Record row) {
        Long file = row.get(RECEIVED_FILE.ID);
        RowOrigin origin = new RowOrigin.ByHand(row.get(LEDGER.USER));
        if (file != null) {
            origin = new RowOrigin.Loaded(file, row.get(RECEIVED_FILE.NAME));
        } else if (row.get(LEDGER.ACTION).equals(Words.key(LedgerAction.WORKSPACE_CREATED))) {
            origin = new RowOrigin.Shipped();
        }
        return new StandingRowWithOrigin(
                StandingStore.row(
                        kind,
                        row.get(STANDING.KEY),
                        DateRange.of(row.get(STANDING.FROM_DAY), row.get(STANDING.TO_DAY)),
                        row.get(STANDING.FIELDS)),
                origin,
                row.get(LEDGER.MADE_AT));
    }

    public static Map<StandingKind, Integer> counts(SqlSession sql) {
        return sql.dsl()
                .select(STANDING.KIND, DSL.count())
                .from(STANDING)
                .where(STANDING.RETIRED.isNull())
                .groupBy(STANDING.KIND)
                .fetchMap(row -> StandingKind.valueOf(row.value1()), row -> row.value2());
    }

    public static List<LedgerEntry> history(SqlSession sql, StandingRow row) {
        Condition same = STANDING.KIND.eq(row.kind().name()).and(STANDING.KEY.eq(row.key()));
        return entries(
                sql,
                DSL.select(STANDING.ADDED)
                        .from(STANDING)
                        .where(same)
                        .union(DSL.select(STANDING.ORIGIN).from(STANDING).where(same))
                        .union(DSL.select(STANDING.RETIRED).from(STANDING).where(same)));
    }

    public static List<LedgerEntry> history(SqlSession sql, Setting setting) {
        return entries(sql, DSL.select(SETTING.ADDED).from(SETTING).where(SETTING.KEY.eq(Words.key(setting))));
    }

    private static List<LedgerEntry> entries(SqlSession sql, Select<Record1<Long>> numbers) {
        return sql.dsl()
                .select()
                .from(LEDGER)
                .where(LEDGER.ENTRY.in(numbers))
                .orderBy(LEDGER.ENTRY)
                .fetch(Ledger::entry);
    }
}
