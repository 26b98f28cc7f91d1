package hhda.standing.losses;

import static hhda.store.schema.Tables.LOSS_PROFILE;
import static hhda.store.schema.Tables.LOSS_SERIES;

import hhda.exchange.BelievedHeaderTimes;
import hhda.exchange.WithdrawalStore;
import hhda.market.Edition;
import hhda.market.LossClassId;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jooq.impl.DSL;

/** The SQL for loss factors, which are held in thousandths. A class's day refers to a profile that many days share. */
public final class LossFactorStore {
    private static final PreparedSql INSERT_SERIES = PreparedSql.insert(LOSS_SERIES);
    private static final PreparedSql INSERT_PROFILE = PreparedSql.insert(LOSS_PROFILE);
    private static final PreparedSql PROFILE_ID =
            PreparedSql.of(DSL.select(LOSS_PROFILE.ID).from(LOSS_PROFILE).where(LOSS_PROFILE.FACTORS.eq(new byte[0])));
    private static final PreparedSql PROFILE =
            PreparedSql.of(DSL.select(LOSS_PROFILE.FACTORS).from(LOSS_PROFILE).where(LOSS_PROFILE.ID.eq(0L)));
    private static final PreparedSql SERIES =
            PreparedSql.of(DSL.select(LOSS_SERIES.FIRST_DAY, LOSS_SERIES.PROFILES, LOSS_SERIES.FILE_ID)
                    .from(LOSS_SERIES)
                    .where(
                            LOSS_SERIES.DISTRIBUTOR.eq(""),
                            LOSS_SERIES.CLASS_ID.eq(""),
                            LOSS_SERIES.LAST_DAY.ge(LocalDate.EPOCH),
                            LOSS_SERIES.FIRST_DAY.le(LocalDate.EPOCH),
                            LOSS_SERIES.ADDED.le(0L),
                            LOSS_SERIES.FILE_ID.notIn(WithdrawalStore.withdrawnAt(0)))
                    .orderBy(LOSS_SERIES.FILE_ID.desc(), LOSS_SERIES.ID.desc()));
    private static final int MAX_REMEMBERED = 20_000;

    private final SqlSession sql;
    private final Map<ByteBuffer, Integer> profileIds = new HashMap<>();

    /** A class's factors for one day, and the file that they came in. */
    public record Day(List<Integer> thousandths, long file) {}

    private record Reference(int profile, long file) {}

    public LossFactorStore(SqlSession sql) {
        this.sql = sql;
    }

    /** The factors from the file with the latest believed header time that has this class and day. Of two, the later to arrive. */
    public Optional<Day> on(LossClassId id, LocalDate day, long knownAt, Edition edition) {
        BelievedHeaderTimes times = new BelievedHeaderTimes(sql, knownAt, edition);
        return sql
                .list(
                        SERIES,
                        row -> new Reference(
                                ByteBuffer.wrap(row.getBytes(2))
                                        .getInt((int) (day.toEpochDay() - row.getLong(1)) * Integer.BYTES),
                                row.getLong(3)),
                        id.distributor(),
                        id.id(),
                        day,
                        day,
                        knownAt,
                        knownAt,
                        knownAt)
                .stream()
                .filter(reference -> reference.profile() != 0)
                .reduce((best, earlier) -> times.of(earlier.file()).isAfter(times.of(best.file())) ? earlier : best)
                .map(reference -> new Day(profile(reference.profile()), reference.file()));
    }

    private List<Integer> profile(int id) {
        IntBuffer factors = ByteBuffer.wrap(
                        sql.list(PROFILE, row -> row.getBytes(1), id).get(0))
                .asIntBuffer();
        return IntStream.range(0, factors.limit()).mapToObj(factors::get).toList();
    }

    /** The id of the profile with these factors, which is added if it is new. */
    int profileOf(ByteBuffer factors, long entry) {
        Integer known = profileIds.get(factors);
        if (known != null) {
            return known;
        }
        byte[] bytes = new byte[factors.limit()];
        factors.get(0, bytes);
        if (sql.list(PROFILE_ID, row -> row.getInt(1), (Object) bytes).isEmpty()) {
            sql.execute(INSERT_PROFILE, null, entry, bytes);
        }
        int id = sql.list(PROFILE_ID, row -> row.getInt(1), (Object) bytes).get(0);
        if (profileIds.size() == MAX_REMEMBERED) {
            profileIds.clear();
        }
        profileIds.put(ByteBuffer.wrap(bytes), id);
        return id;
    }

    /** Stores a class's days, a row for each year so that one stray date cannot make a vast one. */
    void add(LossClassId id, SortedMap<LocalDate, Integer> profiles, Instant created, long file, long entry) {
        SortedMap<LocalDate, Integer> rest = profiles;
        while (!rest.isEmpty()) {
            LocalDate first = rest.firstKey();
            SortedMap<LocalDate, Integer> year = rest.headMap(first.plusYears(1));
            ByteBuffer packed = ByteBuffer.allocate(offset(first, year.lastKey()) + Integer.BYTES);
            year.forEach((day, profile) -> packed.putInt(offset(first, day), profile));
            sql.execute(
                    INSERT_SERIES,
                    null,
                    id.distributor(),
                    id.id(),
                    first,
                    year.lastKey(),
                    created,
                    file,
                    entry,
                    packed.array());
            rest = rest.tailMap(first.plusYears(1));
        }
    }

    private static int offset(LocalDate first, LocalDate day) {
        return (int) ChronoUnit.DAYS.between(first, day) * Integer.BYTES;
    }
}
