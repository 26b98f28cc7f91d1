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
import hhda.registration.rules.FailureReason;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.LoggedReason;
import hhda.registration.store.RefreshFailure;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One agent's or collector's D0023: the failed instructions and discarded refreshes whose data we want again, by Metering System. */
public record FailureReport(Participant agent, SortedMap<String, List<Line>> systems) {
    /** An instruction with those of its reasons that we cannot resolve. */
    public record Line(InstructionWithStatus tracked, List<LoggedReason> reasons) {}

    /** A report for each agent with a request not yet sent. It goes to whoever is the distributor's agent now. */
    public static List<FailureReport> due(SqlSession sql, LocalDate today) {
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        SupersessionRules succession = new SupersessionRules(standing, today);
        SortedMap<Participant, FailureReport> reports = new TreeMap<>();
        for (InstructionWithStatus each :
                new InstructionStore(sql).where(InstructionFilter.RESEND_DUE.condition(), Integer.MAX_VALUE)) {
            Instruction instruction = each.instruction();
            Set<String> wanted =
                    wanted(sql, instruction).map(RefreshFailure::mpan).collect(Collectors.toSet());
            Participant agent = succession
                    .distributorOf(instruction)
                    .filter(distributor -> !instruction.isFromCollector())
                    .flatMap(distributor -> standing.agentOf(distributor, today))
                    .map(id -> new Participant(MarketRole.SMRA, id))
                    .orElse(instruction.source());
            reports.computeIfAbsent(agent, key -> new FailureReport(key, new TreeMap<>()))
                    .systems()
                    .computeIfAbsent(instruction.subject(), key -> new ArrayList<>())
                    .add(new Line(
                            each,
                            new FailureReasonStore(sql)
                                    .of(instruction.id()).stream()
                                            .filter(reason -> reason.resolution() == LoggedReason.Resolution.THEIRS
                                                    && (!each.hasRefreshFailures() || wanted.contains(reason.mpan())))
                                            .toList()));
        }
        return List.copyOf(reports.values());
    }

    private static Stream<RefreshFailure> wanted(SqlSession sql, Instruction instruction) {
        return instruction.isRefresh()
                ? RefreshFailure.open(sql, instruction.id()).stream()
                        .filter(each -> each.state() == RefreshFailure.State.RESEND_WANTED)
                : Stream.empty();
    }

    public List<Line> lines() {
        return systems.values().stream().flatMap(List::stream).toList();
    }

    public static LocalDate earliest(List<Line> lines) {
        return lines.stream()
                .map(line -> line.tracked().instruction().significantDate())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Writes the file and marks its requests as made, together, so that none is sent twice. */
    public SentFile send(Transaction tx, Outbox outbox, SenderDetails senderDetails) {
        SentFile file = outbox.send(
                tx,
                senderDetails,
                new OutboundFlow("D0023", agent, DateTimeFormatter.BASIC_ISO_DATE.format(tx.today()), this::write),
                null);
        InstructionStore store = new InstructionStore(tx.sql());
        for (Line line : lines()) {
            Instruction instruction = line.tracked().instruction();
            if (line.tracked().hasRefreshFailures()) {
                wanted(tx.sql(), instruction)
                        .forEach(failure -> failure.become(tx, RefreshFailure.State.RESEND_REQUESTED));
                RefreshFailure.sumUp(tx, instruction.id());
            } else {
                store.setStatus(instruction.id(), line.tracked().status().requestedAt(tx.now()), tx.entry());
            }
            tx.record(instruction.change(
                    LedgerAction.RESEND_REQUESTED,
                    instruction.title() + " was reported to " + agent.id() + " in " + file.name() + "."));
        }
        return file;
    }

    private void write(FlowWriter out) {
        systems.forEach((mpan, lines) -> {
            out.record("MSH", mpan, earliest(lines));
            for (Line line : lines) {
                out.record("INH", line.tracked().instruction().number());
                line.reasons()
                        .forEach(reason -> out.record(
                                "INR",
                                reason.code(),
                                line.tracked().instruction().isRefresh() && reason.mpan() != null
                                        ? reason.mpan() + " "
                                                + reason.reason().breach().title()
                                        : additionalData(reason.reason())));
            }
        });
    }

    /** The item holds 80 characters. A sentence too long for it gives way to the rule and the record at fault. */
    private static String additionalData(FailureReason reason) {
        Relationship at = reason.relationship();
        if (reason.sentence().length() <= 80 || at == null) {
            return reason.sentence();
        }
        return at.type() + " " + DateTimeFormatter.BASIC_ISO_DATE.format(at.from())
                + (at.value() == null ? "" : " " + at.value()) + ": "
                + reason.breach().title();
    }
}
