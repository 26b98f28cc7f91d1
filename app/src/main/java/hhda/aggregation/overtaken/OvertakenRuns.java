package hhda.aggregation.overtaken;

import hhda.aggregation.SentRun;
import hhda.market.Progress;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Finds the sent runs whose figures would now differ. Only a run whose day may have changed is worked out again, and
 * the answer is remembered until that day changes once more.
 */
public final class OvertakenRuns {
    private final AnswerFile answerFile;
    private final Map<Long, AnswerFile.Answer> answers = new ConcurrentHashMap<>();
    private final AtomicBoolean fileRead = new AtomicBoolean();

    public OvertakenRuns(AnswerFile answerFile) {
        this.answerFile = answerFile;
    }

    /** The changes to each of these runs that is overtaken, by its number. A run of an archived day cannot be checked. */
    public Map<Long, FigureChanges> among(SqlSession sql, List<SentRun> runs, Progress progress) {
        if (runs.isEmpty()) {
            return Map.of();
        }
        if (!fileRead.getAndSet(true)) {
            answerFile.read(sql).forEach(answers::putIfAbsent);
        }
        Ledger.Head head = new Ledger(sql).head();
        List<Archive> archives = new ArchiveStore(sql).out();
        // Most questions come with nothing changed since the last, and then the filter's queries are not needed.
        ChangeFilter filter = null;
        Map<Long, FigureChanges> overtaken = new HashMap<>();
        try {
            for (SentRun run : runs) {
                if (archives.stream().anyMatch(archive -> archive.days().contains(run.day()))) {
                    continue;
                }
                AnswerFile.Answer answer = lastAnswer(run, head.entry());
                FigureChanges changes = answer.changes();
                if (answer.entry() < head.entry()) {
                    if (filter == null) {
                        filter = new ChangeFilter(
                                sql,
                                runs.stream()
                                        .mapToLong(each -> each.basis().knownAt())
                                        .min()
                                        .orElseThrow());
                    }
                    if (filter.mayHaveChanged(run, answer.entry())) {
                        changes = rework(sql, run, filter, head.entry(), progress);
                    }
                }
                answers.put(run.number(), new AnswerFile.Answer(head.entry(), changes));
                if (!changes.isEmpty()) {
                    overtaken.put(run.number(), changes);
                }
            }
        } finally {
            if (filter != null) {
                answerFile.write(answers, head);
            }
        }
        return overtaken;
    }

    /** Another thread may have answered for a later entry than this one can see. */
    private AnswerFile.Answer lastAnswer(SentRun run, long headEntry) {
        AnswerFile.Answer remembered = answers.get(run.number());
        if (remembered != null && remembered.entry() <= headEntry) {
            return remembered;
        }
        return new AnswerFile.Answer(run.basis().knownAt(), FigureChanges.NONE);
    }

    private static FigureChanges rework(
            SqlSession sql, SentRun run, ChangeFilter filter, long headEntry, Progress progress) {
        progress.at("Checking whether run " + run.number() + " is overtaken", Progress.UNKNOWN);
        RunRework rework = new RunRework(sql, run, headEntry);
        long knownAt = run.basis().knownAt();
        if (filter.mayHaveChangedAnySystem(run, knownAt)) {
            return rework.ofWholeDay(progress);
        }
        return rework.ofSystems(filter.changedSystems(run.day(), knownAt), progress);
    }
}
