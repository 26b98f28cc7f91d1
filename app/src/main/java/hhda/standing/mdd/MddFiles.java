package hhda.standing.mdd;

import hhda.exchange.Area;
import hhda.exchange.Arrival;
import hhda.exchange.Finding;
import hhda.exchange.FlowHandler;
import hhda.exchange.Loading;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Stage;
import hhda.exchange.outbound.Notice;
import hhda.exchange.outbound.Outbox;
import hhda.flow.Fault;
import hhda.flow.FlowReader;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.standing.Identity;
import hhda.standing.Settings;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Loads one of the flows that carry Market Domain Data, and answers its sender with a P0024 or a P0035. */
public record MddFiles(String flow, Identity identity, Outbox outbox) implements FlowHandler {
    public static final String COMPLETE = "D0269";
    public static final String INCREMENTAL = "D0270";
    public static final String BM_UNITS = "D0299";
    public static final Set<Role> SENDERS = Set.of(new Role("U"), Role.SVAA);

    /** BM Units wait for the sets, which may be what vouches for their sender. */
    @Override
    public Stage stage() {
        return flow.equals(BM_UNITS) ? Stage.STANDING : Stage.MDD;
    }

    @Override
    public Set<Role> senders() {
        return SENDERS;
    }

    @Override
    public String load(FlowReader reader, Loading loading) throws IOException {
        MddSet set = new MddSetReader(
                        reader, identity.market(), Settings.read(loading.tx().sql(), Ledger.NOW))
                .read();
        Transaction tx = loading.tx();
        MddWarnings warnings = new MddWarnings();
        String loaded = new MddUpdate(set, new StandingStore(tx.sql(), Ledger.NOW), tx.entry(), tx.today(), warnings)
                .apply(flow);
        warnings.reportTo(loading);
        return loaded;
    }

    @Override
    public void answer(Transaction tx, ReceivedFile file, List<Fault> faults) {
        Arrival arrival = file.arrival();
        Participant sender = arrival.source();
        if (sender == null || file.duplicate()) {
            return;
        }
        Notice notice = file.area() == Area.VALID
                ? new Notice(
                        "P0024",
                        "Acknowledgement",
                        sender,
                        Notice.ABOUT_A_FILE + file.id(),
                        List.of(
                                "We have received your " + flow + " file " + arrival.name() + ", delivered "
                                        + Dates.show(arrival.delivered()) + ".",
                                file.note()))
                : Notice.invalidData(
                        file,
                        faults.stream()
                                .map(fault -> new Finding(
                                        Finding.Severity.FAULT, "file", fault.line(), null, fault.message()))
                                .toList(),
                        "Please send correct and complete Market Domain Data.");
        outbox.send(tx, Settings.read(tx.sql(), Ledger.NOW).stationery(identity), notice, null);
    }
}
