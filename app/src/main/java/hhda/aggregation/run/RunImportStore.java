package hhda.aggregation.run;

import static hhda.store.schema.Tables.RUN_IMPORT;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jooq.impl.DSL;

/** The SQL for each run's import energy by collector. */
public final class RunImportStore {
    private static final PreparedSql INSERT = PreparedSql.insert(RUN_IMPORT);
    private static final PreparedSql OF_RUN = PreparedSql.of(DSL.select(
                    SqlSession.joined(
                            RUN_IMPORT.GSP_GROUP,
                            RUN_IMPORT.SUPPLIER,
                            RUN_IMPORT.COLLECTOR,
                            RUN_IMPORT.MEASUREMENT_CLASS),
                    RUN_IMPORT.ACTUAL_WH,
                    RUN_IMPORT.ESTIMATED_WH)
            .from(RUN_IMPORT)
            .where(RUN_IMPORT.RUN.eq(0L)));

    private final SqlSession sql;
    private final Map<String, ImportKey> keys = new HashMap<>();

    public RunImportStore(SqlSession sql) {
        this.sql = sql;
    }

    void add(long run, Map<ImportKey, ImportEnergy> imports, long entry) {
        imports.forEach((key, energy) -> sql.execute(
                INSERT,
                run,
                key.gspGroup(),
                key.supplier(),
                key.collector(),
                key.measurementClass(),
                energy.actualWh(),
                energy.estimatedWh(),
                entry));
    }

    /** Empty for a run that settled no import, and for a run of the first release, which kept none. */
    public Map<ImportKey, ImportEnergy> of(long run) {
        return sql
                .list(
                        OF_RUN,
                        row -> Map.entry(
                                keys.computeIfAbsent(SqlSession.text(row, 1), RunImportStore::key),
                                new ImportEnergy(row.getLong(2), row.getLong(3))),
                        run)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static ImportKey key(String joined) {
        String[] parts = SqlSession.parts(joined);
        return new ImportKey(
                new GspGroup(parts[0]), new ParticipantId(parts[1]), new ParticipantId(parts[2]), parts[3]);
    }
}
