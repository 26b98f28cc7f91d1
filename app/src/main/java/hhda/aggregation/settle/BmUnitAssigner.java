package hhda.aggregation.settle;

import hhda.market.BmUnit;
import hhda.market.Dates;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.request.AcceptedRequests;
import hhda.request.Request;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** BSCP503 4.4.2: gives each Metering System its BM Unit and its reporting, or excludes it where its BM Unit data is invalid. */
final class BmUnitAssigner {
    private final LocalDate day;
    private final Edition edition;
    private final StandingData standing;
    private final Set<GspGroup> byUnit;
    private final Map<Long, AcceptedRequests> arrangements;

    BmUnitAssigner(
            LocalDate day,
            Edition edition,
            StandingData standing,
            Settings settings,
            Map<Long, AcceptedRequests> arrangements) {
        this.day = day;
        this.edition = edition;
        this.standing = standing;
        this.byUnit = settings.bmUnitGroups();
        this.arrangements = arrangements;
    }

    SystemOutcome route(SystemOutcome.Appointed outcome) {
        RegistrationOnDay at = outcome.registered();
        AcceptedRequests asked = arrangements.getOrDefault(outcome.mpan().core(), AcceptedRequests.NONE);
        boolean split = byUnit.contains(at.gspGroup());
        if (!split && asked.accepted().isEmpty()) {
            return outcome;
        }
        Optional<BmUnit> base = standing.baseBmUnit(at.supplier(), at.gspGroup(), day);
        Optional<BmUnit> allocated = allocatedUnit(at, asked);
        Optional<BmUnit> named = allocated.or(() -> base);
        Optional<BmUnit> valid = named.filter(unit -> standing.isBmUnit(unit, at.supplier(), at.gspGroup(), day));
        BmUnitAndReporting reporting = new BmUnitAndReporting(
                valid.or(() -> base).orElse(null),
                split,
                asked.isReportedForSupplier(at.supplier(), at.registration(), day, edition),
                asked.isReportedForSvaa(day, edition),
                allocated.orElse(null));
        SystemOutcome.Appointed result = outcome;
        if (outcome instanceof SystemOutcome.Settled settled && split && valid.isEmpty()) {
            String fault = named.map(unit -> "BM Unit " + unit + " is not valid for " + at.supplier())
                    .orElse(at.supplier() + " has no base BM Unit");
            result = settled.excluded(fault + " in " + at.gspGroup() + " on " + Dates.show(day), true);
        }
        return result instanceof SystemOutcome.Settled || edition.reportsEveryNotifiedSystem()
                ? result.routed(reporting)
                : result;
    }

    /** An allocation is left behind when its Metering System moves to another GSP Group. */
    private Optional<BmUnit> allocatedUnit(RegistrationOnDay at, AcceptedRequests asked) {
        Predicate<BmUnit> applies = unit -> !edition.keepsAllocationsToTheirGspGroup()
                || !standing.isBmUnitOfAnotherGroup(unit, at.supplier(), at.gspGroup());
        return asked.allocation(at.supplier(), at.registration(), day, applies).map(Request::bmUnit);
    }
}
