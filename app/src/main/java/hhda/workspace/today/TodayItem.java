package hhda.workspace.today;

import hhda.aggregation.RunScope;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;

/** One thing to do. Those about a file, an instruction or a request have the id of the one to start at, and those from the checks have their run. */
public record TodayItem(Urgency urgency, Topic topic, String sentence, OptionalLong subjectId, Optional<RunScope> run) {
    public static final Comparator<TodayItem> MOST_URGENT_FIRST =
            Comparator.comparing(TodayItem::urgency).thenComparing(TodayItem::topic);

    public enum Urgency {
        LATE("urgent"),
        NOW("today"),
        SOON("soon");
        private final String key;

        Urgency(String key) {
            this.key = key;
        }
        /** What listings call it. */
        public String key() {
            return key;
        }
    }

    /** What an item is about. Among items of one urgency, this is their order. */
    public enum Topic {
        GATEWAY,
        RUNS,
        STOP_FINDINGS,
        EXCLUDED,
        OUTBOX,
        OVERTAKEN,
        SOURCE,
        FILE,
        REFUSED_DAYS,
        COLLECTOR,
        INSTRUCTION,
        REQUEST,
        LOSS_FACTORS,
        REFRESH,
        BACKUP
    }

    public TodayItem(Urgency urgency, Topic topic, String sentence) {
        this(urgency, topic, sentence, OptionalLong.empty(), Optional.empty());
    }

    public TodayItem(Urgency urgency, Topic topic, String sentence, RunScope run) {
        this(urgency, topic, sentence, OptionalLong.empty(), Optional.of(run));
    }

    public TodayItem(Urgency urgency, Topic topic, String sentence, long subjectId) {
        this(urgency, topic, sentence, OptionalLong.of(subjectId), Optional.empty());
    }

    /** Only for the topics that have a subject. */
    public long id() {
        return subjectId.orElseThrow();
    }
}
