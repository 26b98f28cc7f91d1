package hhda.workspace;

import hhda.aggregation.CheckResult;
import hhda.aggregation.EnergyBalance;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.check.DayAmongRecent;
import hhda.aggregation.check.RunChecker;
import hhda.aggregation.run.FindingAcceptances;
import hhda.aggregation.run.FindingStore;
import hhda.aggregation.run.RunStore;
import hhda.exchange.outbound.PrintableNotice;
import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.StandingData;
import hhda.standing.StandingRow;
import hhda.standing.keying.KeyedRow;
import hhda.standing.keying.ManualKeying;
import hhda.standing.keying.StandingEdit;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The checks before sending: making them ahead of time, reading a run's, and acting on a finding. */
public final class CheckService {
    private final WorkspaceServices services;

    CheckService(WorkspaceServices services) {
        this.services = services;
    }

    /** What a run would find if it were done now. It changes nothing, and takes no run number. */
    public CheckResult check(RunScope scope, Progress progress) {
        return new RunService(services).checker(services.host.today()).check(scope, progress);
    }

    /** Checks each run that is owed by a date, oldest deadline first. Each is judged as on its due day, so none is early. */
    public List<CheckResult> checkDue(LocalDate by, Progress progress) {
        RunService runs = new RunService(services);
        RunChecker checker = runs.checker(by);
        return runs.timetable().stream()
                .filter(slot -> slot.isOwed(by))
                .map(slot -> checker.check(slot.scope(), progress))
                .toList();
    }

    public List<RunFinding> findings(long run) {
        return services.database.read(sql -> new FindingStore(sql).of(new RunStore(sql).get(run)));
    }

    /** Empty for a run of the first release, which made no checks. */
    public Optional<EnergyBalance> balance(long run) {
        return services.database.read(
                sql -> new FindingStore(sql).balance(new RunStore(sql).get(run).number()));
    }

    /** Gives how many of the findings had not been accepted before. */
    public int accept(LocalDate day, List<RunFinding> findings, String reason) {
        return services.write(tx -> new FindingAcceptances(tx, day).accept(findings, null, reason));
    }

    /** Undoes acceptances, and gives how many there were. */
    public int reopen(LocalDate day, List<RunFinding> findings, String reason) {
        return services.write(tx -> new FindingAcceptances(tx, day).reopen(findings, reason));
    }

    public DayAmongRecent dayAmongRecent(Mpan mpan, LocalDate day, long knownAt) {
        return services.database.read(sql -> DayAmongRecent.of(sql, mpan, day, knownAt));
    }

    /** Writes a notice that asks the collector about the data behind a finding. */
    public SentFile queryCollector(LocalDate day, RunFinding finding, String question) {
        RunFinding.Cause cause = finding.cause();
        ParticipantId collector = cause.collector();
        Long file = cause.file();
        if (collector == null || file == null) {
            throw new Refusal("This finding does not come from one collector's data.");
        }
        if (question.isBlank()) {
            throw new Refusal("Say what you want the collector to do.");
        }
        String name = new FileService(services).get(file).arrival().name();
        // A finding about a total holds the Supplier's figures and other collectors' Metering Systems, so it is not
        // quoted.
        String found = finding.type() == FindingType.IMPLAUSIBLE_DAY
                ? finding.message()
                : "The values stood out in our checks before sending to Settlement.";
        PrintableNotice notice = new PrintableNotice(
                "NOTICE",
                "Query about half-hourly data",
                new Participant(MarketRole.HHDC, collector),
                "query" + cause.mpan() + "_" + DateTimeFormatter.BASIC_ISO_DATE.format(day),
                List.of(
                        "This is about Metering System " + cause.mpan() + " on " + Dates.show(day) + ", in your file "
                                + name + ".",
                        found,
                        question.strip()));
        return services.write(tx -> services.outbox.send(tx, services.stationery(tx), notice, null));
    }

    /** The default EAC that a run of the day goes by. */
    public StandingRow defaultEac(String measurementClass, LocalDate day) {
        return services.database
                .read(sql -> StandingData.read(sql, Ledger.NOW).defaultEacRow(measurementClass, day))
                .orElseThrow(() -> new Refusal("Measurement class " + measurementClass + " has no default EAC."));
    }

    /** Gives the sentence that the ledger has. */
    public String confirmDefaultEac(StandingRow held, String reason) {
        return services.write(tx -> new ManualKeying(tx).confirm(held, reason));
    }

    /** Replaces the figure and keeps its dates. It is keyed twice, as all that bears on Settlement is. */
    public String replaceDefaultEac(StandingRow held, String mwh, String again, String reason) {
        Function<String, KeyedRow> keyed = figure -> new KeyedRow(
                List.of(held.key(), figure),
                Objects.toString(held.dates().start(), ""),
                Objects.toString(held.dates().end(), ""));
        return new StandingDataService(services)
                .key(new StandingEdit.Amend(held, keyed.apply(mwh), keyed.apply(again)), reason);
    }
}
