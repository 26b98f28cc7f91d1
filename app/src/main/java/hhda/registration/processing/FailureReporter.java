package hhda.registration.processing;

import hhda.exchange.outbound.OutboundFlow;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.SenderDetails;
import hhda.exchange.outbound.SentFile;
import hhda.flow.FlowWriter;
import hhda.ledger.LedgerAction;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.FailureReport;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.rules.FailureReason;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** HH 2.4.4 b, NHH 3.4.4 b: collates and sends D0023s. */
public final class FailureReporter {
    private static final int ADDITIONAL_DATA_LENGTH = 80;

    private FailureReporter() {}

    /** A report for each agent with a request not yet sent. */
    public static List<FailureReport> due(SqlSession sql, LocalDate today) {
        SupersessionRules rules = new SupersessionRules(StandingData.read(sql, Ledger.NOW), today);
        SortedMap<Participant, FailureReport> reports = new TreeMap<>();
        for (InstructionWithStatus each : new InstructionStore(sql).all(InstructionFilter.RESEND_DUE)) {
            Instruction instruction = each.instruction();
            FailureReport report = reports.computeIfAbsent(
                    recipient(instruction, rules), agent -> new FailureReport(agent, new TreeMap<>()));
            report.systems()
                    .computeIfAbsent(instruction.subject(), subject -> new ArrayList<>())
                    .add(line(sql, each));
        }
        return List.copyOf(reports.values());
    }

    /** A registration service's instruction is reported to whoever is the distributor's agent now, if that is known. */
    private static Participant recipient(Instruction instruction, SupersessionRules rules) {
        if (instruction.isFromCollector()) {
            return instruction.source();
        }
        return rules.distributorOf(instruction)
                .flatMap(distributor -> rules.standing().agentOf(distributor, rules.today()))
                .map(id -> new Participant(MarketRole.SMRA, id))
                .orElse(instruction.source());
    }

    private static FailureReport.Line line(SqlSession sql, InstructionWithStatus tracked) {
        Set<String> wanted = wantedAgain(sql, tracked.instruction()).stream()
                .map(RefreshFailure::mpan)
                .collect(Collectors.toSet());
        List<LoggedReason> reasons = new FailureReasonStore(sql)
                .of(tracked.instruction().id()).stream()
                        .filter(reason -> reason.resolution() == LoggedReason.Resolution.THEIRS)
                        .filter(reason -> !tracked.hasRefreshFailures() || wanted.contains(reason.mpan()))
                        .toList();
        return new FailureReport.Line(tracked, reasons);
    }

    private static List<RefreshFailure> wantedAgain(SqlSession sql, Instruction instruction) {
        if (!instruction.isRefresh()) {
            return List.of();
        }
        return new RefreshFailureStore(sql)
                .unclearedOfRefresh(instruction.id()).stream()
                        .filter(each -> each.state() == RefreshFailure.State.RESEND_WANTED)
                        .toList();
    }

    /** Writes the file and marks its requests as made, together, so that none is sent twice. */
    public static SentFile send(FailureReport report, Transaction tx, Outbox outbox, SenderDetails senderDetails) {
        SentFile file = outbox.send(
                tx,
                senderDetails,
                new OutboundFlow(
                        "D0023",
                        report.agent(),
                        DateTimeFormatter.BASIC_ISO_DATE.format(tx.today()),
                        out -> write(report, out)),
                null);
        InstructionStore instructions = new InstructionStore(tx.sql());
        RefreshFailureStore failures = new RefreshFailureStore(tx.sql());
        for (FailureReport.Line line : report.lines()) {
            Instruction instruction = line.tracked().instruction();
            if (line.tracked().hasRefreshFailures()) {
                wantedAgain(tx.sql(), instruction)
                        .forEach(failure -> failures.put(failure.requestedAt(tx.now()), tx.entry()));
                failures.updateMarksOf(instruction.id(), tx.entry());
            } else {
                instructions.setStatus(instruction.id(), line.tracked().status().requestedAt(tx.now()), tx.entry());
            }
            tx.record(instruction.change(
                    LedgerAction.RESEND_REQUESTED,
                    instruction.title() + " was reported to " + report.agent().id() + " in " + file.name() + "."));
        }
        return file;
    }

    private static void write(FailureReport report, FlowWriter out) {
        report.systems().forEach((mpan, lines) -> {
            out.record("MSH", mpan, FailureReport.earliest(lines));
            for (FailureReport.Line line : lines) {
                Instruction instruction = line.tracked().instruction();
                out.record("INH", instruction.number());
                line.reasons().forEach(reason -> out.record("INR", reason.code(), additionalData(instruction, reason)));
            }
        });
    }

    /** A sentence that is too long for the item is replaced by the record at fault and the rule's title. */
    private static String additionalData(Instruction instruction, LoggedReason logged) {
        FailureReason reason = logged.reason();
        if (instruction.isRefresh() && logged.mpan() != null) {
            return logged.mpan() + " " + reason.breach().title();
        }
        Relationship at = reason.relationship();
        if (reason.sentence().length() <= ADDITIONAL_DATA_LENGTH || at == null) {
            return reason.sentence();
        }
        return at.type() + " " + DateTimeFormatter.BASIC_ISO_DATE.format(at.from())
                + (at.value() == null ? "" : " " + at.value()) + ": "
                + reason.breach().title();
    }
}
