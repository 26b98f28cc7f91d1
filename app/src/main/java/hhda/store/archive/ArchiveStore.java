package hhda.store.archive;

import static hhda.store.schema.Tables.ARCHIVE;
import static hhda.store.schema.Tables.ARCHIVED_FILE;
import static hhda.store.schema.Tables.ARCHIVED_SEAL;

import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.store.FactDigest;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** The SQL for which days are archived. */
public final class ArchiveStore {
    private final SqlSession sql;

    public ArchiveStore(SqlSession sql) {
        this.sql = sql;
    }

    /** Those that have not been brought back, in order of their days. */
    public List<Archive> out() {
        return sql.dsl()
                .select()
                .from(ARCHIVE)
                .where(ARCHIVE.RETIRED.isNull())
                .orderBy(ARCHIVE.FIRST_DAY)
                .fetch(row -> new Archive(
                        row.get(ARCHIVE.ID),
                        new DateRange(row.get(ARCHIVE.FIRST_DAY), row.get(ARCHIVE.LAST_DAY)),
                        row.get(ARCHIVE.NAME),
                        row.get(ARCHIVE.SHA256)));
    }

    public Optional<Archive> holding(LocalDate day) {
        return out().stream().filter(archive -> archive.days().contains(day)).findFirst();
    }

    /** Refuses work on a day whose data has left, since it would look as if none had ever come. */
    public void requireHeld(LocalDate day) {
        for (Archive archive : out()) {
            if (archive.days().contains(day)) {
                throw new Refusal("The data for " + Dates.show(day) + " is in the archive " + archive.name()
                        + ". Bring that back first.");
            }
        }
    }

    /** The stored files that are in an archive and need not be in the workspace. */
    public Set<String> filesOut() {
        return sql.dsl()
                .select(ARCHIVED_FILE.STORED)
                .from(ARCHIVED_FILE)
                .join(ARCHIVE)
                .on(ARCHIVE.ID.eq(ARCHIVED_FILE.ARCHIVE_ID))
                .where(ARCHIVE.RETIRED.isNull())
                .fetchSet(ARCHIVED_FILE.STORED);
    }

    public void forEachSeal(BiConsumer<Long, FactDigest> action) {
        sql.dsl()
                .select(ARCHIVED_SEAL.ENTRY, ARCHIVED_SEAL.SEAL)
                .from(ARCHIVED_SEAL)
                .join(ARCHIVE)
                .on(ARCHIVE.ID.eq(ARCHIVED_SEAL.ARCHIVE_ID))
                .where(ARCHIVE.RETIRED.isNull())
                .forEach(row -> action.accept(row.value1(), FactDigest.of(row.value2())));
    }

    Archive add(
            DateRange days, String name, String sha256, Map<Long, FactDigest> seals, Set<String> files, long entry) {
        long id = sql.next(ARCHIVE.ID);
        sql.execute(PreparedSql.insert(ARCHIVE), id, days.from(), days.to(), name, sha256, entry, null);
        PreparedSql seal = PreparedSql.insert(ARCHIVED_SEAL);
        seals.forEach((loaded, part) -> sql.execute(seal, id, loaded, part.bytes(), entry));
        PreparedSql file = PreparedSql.insert(ARCHIVED_FILE);
        files.forEach(stored -> sql.execute(file, id, stored, entry));
        return new Archive(id, days, name, sha256);
    }

    void retire(Archive archive, long entry) {
        sql.retire(ARCHIVE, entry, ARCHIVE.ID.eq(archive.id()));
    }
}
