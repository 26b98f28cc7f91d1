package hhda.aggregation.cases;

import hhda.aggregation.TotalsSummary;
import hhda.market.MarketRole;
import hhda.market.Participant;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The cases of one collector, Supplier, check or owner, added up. A party's energy is that of its own days. */
public record CaseGroup(Key key, int cases, long wh, Optional<LocalDate> since) {
    /** The group of the cases that have no such party, or no owner. */
    public static final String NOBODY = "Nobody";

    /** A group's name is a participant's id, a check's title or an account. */
    public record Key(By by, String name) {}

    public enum By {
        COLLECTOR("Collector"),
        SUPPLIER("Supplier"),
        CHECK("Check"),
        OWNER("Owner");

        private final String title;

        By(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** A case that spans a change of party, or has two collectors, is in the group of each. */
        public List<Key> keysOf(ExceptionCase subject) {
            return switch (this) {
                case COLLECTOR, SUPPLIER -> partiesOf(subject);
                case CHECK -> List.of(new Key(this, subject.key().check().title()));
                case OWNER -> List.of(new Key(this, subject.handling().owner().orElse(NOBODY)));
            };
        }

        private List<Key> partiesOf(ExceptionCase subject) {
            List<Key> keys = subject.concerned().stream()
                    .filter(party -> party.role().equals(role()))
                    .map(party -> new Key(this, party.id().text()))
                    .toList();
            return keys.isEmpty() ? List.of(new Key(this, NOBODY)) : keys;
        }

        private MarketRole role() {
            return this == SUPPLIER ? MarketRole.SUPPLIER : MarketRole.HHDC;
        }
    }

    /** The most energy first. */
    public static List<CaseGroup> of(List<ExceptionCase> cases, By by) {
        Map<Key, CaseGroup> groups = new HashMap<>();
        for (ExceptionCase each : cases) {
            for (Key key : by.keysOf(each)) {
                groups.merge(key, new CaseGroup(key, 1, whOf(each, key), each.since()), CaseGroup::plus);
            }
        }
        return groups.values().stream()
                .sorted(Comparator.comparingLong(CaseGroup::wh)
                        .reversed()
                        .thenComparing(group -> group.key().name()))
                .toList();
    }

    private static long whOf(ExceptionCase subject, Key key) {
        if (key.by() == By.CHECK || key.by() == By.OWNER || key.name().equals(NOBODY)) {
            return subject.wh();
        }
        Participant party = new Participant(key.by().role(), key.name());
        return subject.days().stream()
                .filter(day -> day.concerns(party))
                .mapToLong(CaseDay::wh)
                .sum();
    }

    private CaseGroup plus(CaseGroup other) {
        return new CaseGroup(
                key,
                cases + other.cases,
                wh + other.wh,
                Stream.concat(since.stream(), other.since.stream()).min(Comparator.naturalOrder()));
    }

    public BigDecimal mwh() {
        return TotalsSummary.rounded(BigDecimal.valueOf(wh, 6));
    }
}
