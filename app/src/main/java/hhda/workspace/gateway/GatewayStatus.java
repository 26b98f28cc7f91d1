package hhda.workspace.gateway;

import hhda.exchange.GatewayFolder;
import hhda.exchange.inbound.InboxWait;
import hhda.exchange.outbound.HeldFiles;
import hhda.market.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The inbox and the outbox, with what was stuck on the way in or out at the last try. */
public record GatewayStatus(GatewayFolder inbox, GatewayFolder outbox, List<InboxWait> waiting, HeldFiles held) {
    /** The locations that this copy of the workspace may not use yet. */
    public List<String> unconfirmed() {
        return Stream.of(inbox, outbox)
                .filter(folder -> folder.kind() == GatewayFolder.Kind.UNCONFIRMED)
                .map(GatewayFolder::location)
                .toList();
    }

    /** Empty unless a folder is unconfirmed. */
    public Optional<String> confirmationNeeded() {
        if (unconfirmed().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "This workspace has been restored, copied or moved, so it leaves " + Words.list(unconfirmed())
                        + " alone. If it is now the live one, an administrator must confirm that, in File > Gateway Folders or with 'gateway confirm'.");
    }
}
