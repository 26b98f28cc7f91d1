package hhda.standing.mdd;

import hhda.exchange.FlowHandler;
import hhda.exchange.Gate;
import hhda.exchange.Loading;
import hhda.flow.Envelope;
import hhda.flow.Fault;
import hhda.flow.FaultyFile;
import hhda.flow.FlowReader;
import hhda.flow.Header;
import hhda.market.DateRange;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.market.SettlementDay;
import hhda.standing.Identity;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.standing.losses.LossFactorFiles;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Admits a flow only if it is addressed to us, carries our test flag, and comes from a participant who may send it. */
public record HeaderGate(Identity identity) implements Gate {
    @Override
    public void admit(FlowReader reader, FlowHandler handler, Loading loading) {
        Header header = reader.header();
        Settings settings = Settings.read(loading.tx().sql(), Ledger.NOW);
        Standing standing = Standing.read(loading.tx().sql(), Ledger.NOW);
        String group = header.envelope() == Envelope.USER ? "ZHV" : "ZHD";
        List<Fault> faults = new ArrayList<>();
        // Distributors publish one loss factor file for everybody, addressed to the SVAA.
        boolean published =
                header.flow().equals(LossFactorFiles.FLOW) && header.to().equals(settings.svaa());
        if (!published && !header.to().equals(identity.us())) {
            faults.add(new Fault(
                    reader.line(),
                    group,
                    "recipient",
                    "the file is addressed to " + header.to() + ", and we are " + identity.us()));
        }
        String flag = header.testFlag();
        if (flag != null && !settings.is(Setting.TEST_FLAG, flag)) {
            faults.add(new Fault(
                    reader.line(),
                    group,
                    "test flag",
                    "the file is marked " + flag + ", and this workspace takes only "
                            + settings.get(Setting.TEST_FLAG)));
        }
        senderFault(header, handler, standing, loading.tx().today())
                .ifPresent(cause -> faults.add(new Fault(reader.line(), group, "sender", cause)));
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
        if (settings.is(Setting.USER_CHECKSUM, "ignore")) {
            reader.ignoreUserChecksum();
        }
    }

    private static Optional<String> senderFault(
            Header header, FlowHandler handler, Standing standing, LocalDate today) {
        Participant sender = header.from();
        if (!handler.senders().contains(sender.role())) {
            return Optional.of("a " + header.flow() + " comes from a "
                    + handler.senders().stream().map(Role::title).sorted().collect(Collectors.joining(" or "))
                    + ", not from " + sender);
        }
        // The first complete set is what brings the roles, so nothing can yet vouch for its sender.
        if (header.flow().equals(MddFiles.COMPLETE) && !standing.hasParticipantIn(MddFiles.SENDERS)) {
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
