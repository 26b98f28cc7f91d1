package hhda.flow.inspect;

import hhda.flow.Header;
import hhda.flow.layout.Item;
import hhda.flow.layout.Layout;
import hhda.flow.layout.Routes;
import hhda.market.Amsid;
import hhda.market.Mpan;
import hhda.market.Role;
import java.util.Optional;
import java.util.Set;

/** Whether the Metering Systems of one file must be MPANs, must be AMSIDs, or may be either. */
record IdentifierRule(Layout layout, Header header) {
    static boolean covers(Item item) {
        return Set.of("J0003", "J0083", "J1261").contains(item.id());
    }

    Optional<String> fault(String digits) {
        if (layout.identifiers() == Layout.Cores.ASSETS) {
            return asset(digits, ". A " + layout.flow() + " carries only AMSIDs");
        }
        if (involves(Routes.AMVLP)) {
            return asset(digits, ". A flow to or from an AMVLP carries only AMSIDs");
        }
        if (layout.identifiers() == Layout.Cores.ECHOED) {
            return Optional.empty();
        }
        // An asset's meter operator and collector use the AMVLP's flows between themselves too.
        if (digits.startsWith("77")
                && layout.routes().involves(Routes.AMVLP)
                && !involves(Role.HHDA)
                && !involves(Role.NHHDA)) {
            return asset(digits, "");
        }
        return Mpan.fault(digits).map(fault -> digits + " is not a valid MPAN: " + fault);
    }

    private boolean involves(Role role) {
        return header.from().role().equals(role) || header.to().role().equals(role);
    }

    private static Optional<String> asset(String digits, String why) {
        return Amsid.fault(digits).map(fault -> digits + " is not a valid AMSID: " + fault + why);
    }
}
