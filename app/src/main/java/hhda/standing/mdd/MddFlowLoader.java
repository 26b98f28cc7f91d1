package hhda.standing.mdd;

import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileFinding;
import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.exchange.ReceivedFile;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.PrintableNotice;
import hhda.flow.FileFault;
import hhda.flow.FlowReader;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.standing.Settings;
import hhda.standing.StandingStore;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Loads one of the flows that carry Market Domain Data, and answers its sender with a P0024 or a P0035. */
public record MddFlowLoader(String flow, WorkspaceIdentity identity, Outbox outbox) implements FlowHandler {
    public static final String COMPLETE = "D0269";
    public static final String INCREMENTAL = "D0270";
    public static final String BM_UNITS = "D0299";
    public static final Set<MarketRole> SENDERS = Set.of(new MarketRole("U"), MarketRole.SVAA);

    /** BM Units wait for the sets, which may be what vouches for their sender. */
    @Override
    public ProcessingStage stage() {
        return flow.equals(BM_UNITS) ? ProcessingStage.STANDING : ProcessingStage.MDD;
    }

    @Override
    public Set<MarketRole> senders() {
        return SENDERS;
    }

    @Override
    public String load(FlowReader reader, FileLoad load) throws IOException {
        MddSet set = new MddSetReader(
                        reader, identity.market(), Settings.read(load.tx().sql(), Ledger.NOW))
                .read();
        Transaction tx = load.tx();
        MddWarnings warnings = new MddWarnings();
        String loaded = new MddUpdate(set, new StandingStore(tx.sql(), Ledger.NOW), tx.entry(), tx.today(), warnings)
                .apply(flow);
        warnings.reportTo(load);
        return loaded;
    }

    @Override
    public void answer(Transaction tx, ReceivedFile file, List<FileFault> faults) {
        FileArrival arrival = file.arrival();
        Participant sender = arrival.source();
        if (sender == null || file.duplicate()) {
            return;
        }
        PrintableNotice notice = file.area() == FileArea.VALID
                ? new PrintableNotice(
                        "P0024",
                        "Acknowledgement",
                        sender,
                        PrintableNotice.ABOUT_A_FILE + file.id(),
                        List.of(
                                "We have received your " + flow + " file " + arrival.name() + ", delivered "
                                        + Dates.show(arrival.delivered()) + ".",
                                file.note()))
                : PrintableNotice.invalidData(
                        file,
                        faults.stream()
                                .map(fault -> new FileFinding(
                                        FileFinding.Severity.FAULT, "file", fault.line(), null, fault.message()))
                                .toList(),
                        "Please send correct and complete Market Domain Data.");
        outbox.send(tx, Settings.read(tx.sql(), Ledger.NOW).stationery(identity), notice, null);
    }
}
