package hhda.standing.mdd;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.HeaderCheck;
import hhda.flow.Envelope;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowHeader;
import hhda.flow.FlowReader;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.WorkspaceIdentity;
import hhda.standing.losses.LossFactorLoader;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Admits a flow only if it is addressed to us, carries our test flag, and comes from a participant who may send it. */
public record HeaderValidator(WorkspaceIdentity identity) implements HeaderCheck {
    @Override
    public void admit(FlowReader reader, FlowHandler handler, FileLoad load) {
        FlowHeader header = reader.header();
        Settings settings = Settings.read(load.tx().sql(), Ledger.NOW);
        StandingData standing = StandingData.read(load.tx().sql(), Ledger.NOW);
        String group = header.envelope() == Envelope.USER ? "ZHV" : "ZHD";
        List<FileFault> faults = new ArrayList<>();
        // Distributors publish one loss factor file for everybody, addressed to the SVAA.
        boolean published =
                header.flow().equals(LossFactorLoader.FLOW) && header.to().equals(settings.svaa());
        if (!published && !header.to().equals(identity.us())) {
            faults.add(new FileFault(
                    reader.line(),
                    group,
                    "recipient",
                    "the file is addressed to " + header.to() + ", and we are " + identity.us()));
        }
        String flag = header.testFlag();
        if (flag != null && !settings.testFlag().equals(flag)) {
            faults.add(new FileFault(
                    reader.line(),
                    group,
                    "test flag",
                    "the file is marked " + flag + ", and this workspace takes only " + settings.testFlag()));
        }
        senderFault(header, handler, standing, load.tx().today())
                .ifPresent(cause -> faults.add(new FileFault(reader.line(), group, "sender", cause)));
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
        if (!settings.checksUserChecksum()) {
            reader.ignoreUserChecksum();
        }
    }

    private static Optional<String> senderFault(
            FlowHeader header, FlowHandler handler, StandingData standing, LocalDate today) {
        Participant sender = header.from();
        if (!handler.senders().contains(sender.role())) {
            return Optional.of("a " + header.flow() + " comes from a "
                    + handler.senders().stream().map(MarketRole::title).sorted().collect(Collectors.joining(" or "))
                    + ", not from " + sender);
        }
        // The first complete set is what brings the roles, so nothing can yet vouch for its sender.
        if (header.flow().equals(MddFlowLoader.COMPLETE) && !standing.hasParticipantIn(MddFlowLoader.SENDERS)) {
            return Optional.empty();
        }
        if (Stream.of(SettlementDay.dateAt(header.created()), today)
                .anyMatch(day -> standing.holdsRole(sender.id(), sender.role(), DateRange.on(day)))) {
            return Optional.empty();
        }
        return Optional.of(
                standing.hasParticipants()
                        ? "MDD does not have " + sender.id() + " as a "
                                + sender.role().title()
                        : sender.id()
                                + " cannot be checked, because no MDD has been loaded. Load MDD, then move this file back to receipt");
    }
}
