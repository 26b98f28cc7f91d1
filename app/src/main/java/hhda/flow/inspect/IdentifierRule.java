package hhda.flow.inspect;

import hhda.flow.FlowHeader;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.FlowRoutes;
import hhda.market.Amsid;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import java.util.Optional;
import java.util.Set;

/** P375 2.1 and 2.2: whether the Metering Systems of one file must be MPANs, must be AMSIDs, or may be either. */
record IdentifierRule(FlowLayout layout, FlowHeader header) {
    static boolean covers(DataItem item) {
        return Set.of("J0003", "J0083", "J1261").contains(item.id());
    }

    /** What is wrong, in words that follow the digits: "is not a valid MPAN: …". */
    Optional<String> fault(String digits) {
        if (layout.identifiers() == FlowLayout.Cores.ASSETS) {
            return asset(digits, ". A " + layout.flow() + " carries only AMSIDs");
        }
        if (involves(FlowRoutes.AMVLP)) {
            return asset(digits, ". A flow to or from an AMVLP carries only AMSIDs");
        }
        if (layout.identifiers() == FlowLayout.Cores.ECHOED) {
            return Optional.empty();
        }
        // An asset's meter operator and collector use the AMVLP's flows between themselves too.
        if (digits.startsWith("77")
                && layout.routes().involves(FlowRoutes.AMVLP)
                && !involves(MarketRole.HHDA)
                && !involves(MarketRole.NHHDA)) {
            return asset(digits, "");
        }
        return Mpan.fault(digits).map(fault -> "is not a valid MPAN: " + fault);
    }

    private boolean involves(MarketRole role) {
        return header.from().role().equals(role) || header.to().role().equals(role);
    }

    private static Optional<String> asset(String digits, String why) {
        return Amsid.fault(digits).map(fault -> "is not a valid AMSID: " + fault + why);
    }
}
