package hhda.standing.losses;

import static hhda.store.schema.Tables.LOSS_SERIES;
import static hhda.store.schema.Tables.SPAN;

import hhda.exchange.WithdrawalStore;
import hhda.market.DateRange;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Cursor;
import org.jooq.Record2;
import org.jooq.impl.DSL;

/** Which loss factors are held, and which are lacking. */
public final class LossFactorCoverage {
    private final SqlSession sql;

    public LossFactorCoverage(SqlSession sql) {
        this.sql = sql;
    }

    public SortedMap<String, List<String>> classes() {
        return new TreeMap<>(sql.dsl()
                .selectDistinct(LOSS_SERIES.DISTRIBUTOR, LOSS_SERIES.CLASS_ID)
                .from(LOSS_SERIES)
                .where(notWithdrawn())
                .orderBy(DSL.length(LOSS_SERIES.CLASS_ID), LOSS_SERIES.CLASS_ID)
                .fetchGroups(LOSS_SERIES.DISTRIBUTOR, LOSS_SERIES.CLASS_ID));
    }

    /** By distributor, then by date. */
    public List<LossFactorGap> gaps(DateRange days) {
        NavigableSet<ParticipantId> distributors = new TreeSet<>(sql.dsl()
                .selectDistinct(LOSS_SERIES.DISTRIBUTOR)
                .from(LOSS_SERIES)
                .where(notWithdrawn())
                .fetch(row -> new ParticipantId(row.value1())));
        sql.dsl()
                .selectDistinct(SPAN.LOSS_CLASS)
                .from(SPAN)
                .where(SPAN.RETIRED.isNull())
                .fetch(SPAN.LOSS_CLASS)
                .forEach(value -> distributors.add(LossClassId.parse(value).distributor()));
        List<LossFactorGap> gaps = new ArrayList<>();
        for (ParticipantId distributor : distributors) {
            LocalDate next = days.from();
            for (LocalDate held : daysHeld(distributor, days)) {
                if (held.isAfter(next)) {
                    gaps.add(new LossFactorGap(distributor, new DateRange(next, held.minusDays(1))));
                }
                next = held.plusDays(1);
            }
            if (!next.isAfter(days.to())) {
                gaps.add(new LossFactorGap(distributor, new DateRange(next, days.to())));
            }
        }
        return gaps;
    }

    private NavigableSet<LocalDate> daysHeld(ParticipantId distributor, DateRange days) {
        NavigableSet<LocalDate> held = new TreeSet<>();
        long wanted = ChronoUnit.DAYS.between(days.from(), days.to()) + 1;
        try (Cursor<Record2<LocalDate, byte[]>> series = sql.dsl()
                .select(LOSS_SERIES.FIRST_DAY, LOSS_SERIES.PROFILES)
                .from(LOSS_SERIES)
                .where(
                        notWithdrawn(),
                        LOSS_SERIES.DISTRIBUTOR.eq(distributor.text()),
                        LOSS_SERIES.LAST_DAY.ge(days.from()),
                        LOSS_SERIES.FIRST_DAY.le(days.to()))
                .fetchLazy()) {
            // One class usually has every day, which spares reading thousands more.
            for (Iterator<Record2<LocalDate, byte[]>> each = series.iterator();
                    held.size() < wanted && each.hasNext(); ) {
                Record2<LocalDate, byte[]> row = each.next();
                IntBuffer profiles = ByteBuffer.wrap(row.value2()).asIntBuffer();
                IntStream.range(0, profiles.limit())
                        .filter(i -> profiles.get(i) != 0)
                        .mapToObj(i -> row.value1().plusDays(i))
                        .filter(days::contains)
                        .forEach(held::add);
            }
        }
        return held;
    }

    private static Condition notWithdrawn() {
        return LOSS_SERIES.FILE_ID.notIn(WithdrawalStore.withdrawnAt(Ledger.NOW));
    }
}
