package hhda.flow.layout;

import hhda.market.MarketRole;
import hhda.market.Words;
import java.util.Collection;
import java.util.List;

/** Says what a received flow is, when it is not one that can be loaded. */
public final class WrongFlowMessage {
    private WrongFlowMessage() {}

    public static String explain(String flow, Collection<String> loadable) {
        List<FlowLayout> versions = FlowCatalogue.builtIn().versions(flow);
        if (versions.isEmpty()) {
            return "this is a " + flow + ", and the flows that can be loaded are "
                    + Words.list(loadable.stream().sorted().toList());
        }
        FlowLayout layout = versions.get(versions.size() - 1);
        FlowRoutes routes = layout.routes();
        String reason;
        if (routes.reaches(MarketRole.HHDA) || routes.reaches(MarketRole.NHHDA)) {
            reason = "It is for the other kind of aggregator";
        } else if (routes.involves(MarketRole.HHDA) || routes.involves(MarketRole.NHHDA)) {
            reason = "An aggregator sends it and never receives it";
        } else {
            reason = "It is not for an aggregator";
        }
        return "this is a " + flow + ", " + layout.name() + ", which goes " + routes.summary() + ". " + reason
                + ", so it was sent here by mistake";
    }
}
