package hhda.aggregation.run;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.WithdrawalStore;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** When a trial may not be released, because its figures would undo something that came after it. */
final class StaleTrialGuard {
    private StaleTrialGuard() {}

    static void check(SqlSession sql, Run trial, Progress progress) {
        if (trial.state() != Run.State.TRIAL) {
            throw new Refusal("Run " + trial.number() + " is " + Words.key(trial.state())
                    + ", and only a trial can be released.");
        }
        List<Run> sent =
                new ArrayList<>(new RunStore(sql).sentOn(trial.scope().day().date()));
        Collections.reverse(sent);
        for (Run later : sent) {
            if (later.number() > trial.number()
                    && later.scope().code() == trial.scope().code()
                    && overlap(sql, trial, later)) {
                throw new Refusal("Run " + trial.number() + " cannot be released, because run " + later.number()
                        + " has since sent " + later.scope()
                        + ", and older figures would replace newer ones. Do a new run instead.");
            }
        }
        for (long id : new TreeSet<>(new WithdrawalStore(sql).files(Ledger.NOW))) {
            ReceivedFile file = new ReceivedFileStore(sql).get(id);
            if (new FileUsage(sql, file).isUsedBy(trial, progress)) {
                throw new Refusal("Run " + trial.number() + " cannot be released, because it used "
                        + file.arrival().name() + ", which has since been withdrawn. Do a new run instead.");
            }
        }
    }

    /** Runs of different GSP Groups stand side by side, unless a Metering System has moved from one to the other. */
    private static boolean overlap(SqlSession sql, Run trial, Run later) {
        RunScope first = trial.scope();
        RunScope second = later.scope();
        if (first.gspGroups().isEmpty() || first.gspGroups().stream().anyMatch(second::covers)) {
            return true;
        }
        return GspGroupMove.between(sql, trial, later).stream()
                .anyMatch(move -> (first.covers(move.from()) && second.covers(move.to()))
                        || (second.covers(move.from()) && first.covers(move.to())));
    }
}
