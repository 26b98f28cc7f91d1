package hhda.workspace.today;

import java.util.OptionalLong;

/** One thing to do. Those about a file, an instruction or a request have the id of the one to start at. */
public record TodayItem(Urgency urgency, Topic topic, String sentence, OptionalLong subjectId) {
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
        RUNS,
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
        this(urgency, topic, sentence, OptionalLong.empty());
    }

    public TodayItem(Urgency urgency, Topic topic, String sentence, long subjectId) {
        this(urgency, topic, sentence, OptionalLong.of(subjectId));
    }

    /** Only for the topics that have a subject. */
    public long id() {
        return subjectId.orElseThrow();
    }
}
