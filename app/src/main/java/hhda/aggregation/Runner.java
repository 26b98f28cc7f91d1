package hhda.aggregation;

import hhda.exchange.Outbox;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.Identity;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Does a run: takes its number, computes it, then stores its result and stages its files in one transaction. */
public record Runner(Database database, Identity identity, Outbox outbox) {
    static final int MONTHS_BACK = 28;

    public Run run(RunOrder order, Progress progress) {
        Run run = database.write(tx -> start(tx, order));
        Tally tally = new Tally(order.day());
        Settings settings = database.read(sql -> {
            Aggregator aggregator = new Aggregator(sql, order, run.knownAt());
            aggregator.forEach(progress, tally);
            return aggregator.settings();
        });
        progress.at("Writing the files of run " + run.number(), Progress.UNKNOWN);
        return database.write(tx -> complete(tx, run, tally, settings));
    }

    /** The number is committed first, so that it is never used again whatever happens next. */
    private static Run start(Transaction tx, RunOrder order) {
        Set<String> known = Standing.read(tx.sql(), Ledger.NOW).gspGroups().keySet();
        for (String group : order.gspGroups()) {
            if (!known.contains(group)) {
                throw new Refusal(
                        "'" + group + "' is not a GSP Group. They are " + Words.list(List.copyOf(known)) + ".");
            }
        }
        RunStore store = new RunStore(tx.sql());
        Run run = new Run(store.nextNumber(), order, tx.now(), tx.user(), tx.entry(), null);
        store.add(run);
        tx.record(Change.of(Action.RUN_STARTED, "Run " + run.number() + ", " + order + ".")
                .ofRun(run.number()));
        return run;
    }

    private Run complete(Transaction tx, Run run, Tally tally, Settings settings) {
        List<RunWarning> warnings = new ArrayList<>();
        LocalDate day = run.order().day().date();
        if (day.isAfter(tx.today())) {
            warnings.add(new RunWarning(null, run.order().day() + " is in the future."));
        }
        if (day.isBefore(tx.today().minusMonths(MONTHS_BACK))) {
            warnings.add(new RunWarning(null, run.order().day() + " is more than " + MONTHS_BACK + " months back."));
        }
        if (tally.totals().isEmpty()) {
            warnings.add(new RunWarning(null, "There is nothing to settle on this day, so no totals were written."));
        }
        warnings.addAll(tally.warnings(settings));
        RunStore store = new RunStore(tx.sql());
        store.complete(run.number(), tally, warnings, tx.entry());
        tx.record(Change.of(Action.RUN_COMPLETED, "Run " + run.number() + ", " + run.order() + ". " + tally.account())
                .ofRun(run.number()));
        TotalsFlow.by(tally.totals(), Total.Key::gspGroup)
                .forEach((group, totals) -> outbox.send(
                        tx,
                        settings.stationery(identity),
                        new TotalsFlow(run, settings, group, totals).to(settings.svaa()),
                        run.number()));
        return store.get(run.number());
    }
}
