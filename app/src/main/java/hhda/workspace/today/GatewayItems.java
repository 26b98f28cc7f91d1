package hhda.workspace.today;

import hhda.exchange.inbound.InboxWait;
import hhda.market.Words;
import hhda.workspace.gateway.GatewayStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Today's lines about files that are stuck between us and the gateway. */
public final class GatewayItems {
    private GatewayItems() {}

    /** One line for each cause, the most urgent first. */
    public static List<TodayItem> of(GatewayStatus status) {
        List<TodayItem> items = new ArrayList<>();
        Optional<String> unconfirmed = status.confirmationNeeded();
        if (unconfirmed.isPresent()) {
            String held = status.held().isEmpty()
                    ? ""
                    : " " + Words.count(status.held().names().size(), "file is", "files are") + " waiting to go out.";
            items.add(new TodayItem(TodayItem.Urgency.LATE, TodayItem.Topic.GATEWAY, unconfirmed.get() + held));
        } else if (!status.held().isEmpty()) {
            items.add(new TodayItem(
                    TodayItem.Urgency.LATE,
                    TodayItem.Topic.GATEWAY,
                    status.held().sentence()));
        }
        for (InboxWait.Cause cause : InboxWait.Cause.values()) {
            List<InboxWait> waits = status.waiting().stream()
                    .filter(wait -> wait.cause() == cause)
                    .toList();
            if (!waits.isEmpty()) {
                String others = waits.size() == 1
                        ? ""
                        : " " + Words.count(waits.size() - 1L, "more file waits", "more files wait") + " too.";
                items.add(new TodayItem(
                        urgency(cause), TodayItem.Topic.GATEWAY, waits.get(0).sentence() + others));
            }
        }
        items.sort(TodayItem.MOST_URGENT_FIRST);
        return items;
    }

    private static TodayItem.Urgency urgency(InboxWait.Cause cause) {
        return switch (cause) {
            case UNREACHABLE -> TodayItem.Urgency.LATE;
            case STUCK -> TodayItem.Urgency.NOW;
            case COPYING -> TodayItem.Urgency.SOON;
        };
    }
}
