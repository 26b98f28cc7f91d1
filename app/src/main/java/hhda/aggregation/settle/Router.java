package hhda.aggregation.settle;

import hhda.market.Dates;
import hhda.market.Edition;
import hhda.request.Arrangements;
import hhda.request.Request;
import hhda.standing.Settings;
import hhda.standing.Standing;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each Metering System its BM Unit and its reporting, or excludes it where its BM Unit data is invalid. */
final class Router {
    private final LocalDate day;
    private final Edition edition;
    private final Standing standing;
    private final Set<String> byUnit;
    private final Map<Long, Arrangements> arrangements;

    Router(LocalDate day, Edition edition, Standing standing, Settings settings, Map<Long, Arrangements> arrangements) {
        this.day = day;
        this.edition = edition;
        this.standing = standing;
        this.byUnit = settings.bmUnitGroups();
        this.arrangements = arrangements;
    }

    Outcome route(Outcome.Appointed outcome) {
        Position at = outcome.position();
        Arrangements asked = arrangements.getOrDefault(outcome.mpan().core(), Arrangements.NONE);
        boolean split = byUnit.contains(at.gspGroup());
        if (!split && asked.accepted().isEmpty()) {
            return outcome;
        }
        Optional<String> base = standing.baseBmUnit(at.supplier(), at.gspGroup(), day);
        Optional<String> named = allocatedUnit(at, asked).or(() -> base);
        Optional<String> valid = named.filter(unit -> standing.isBmUnit(unit, at.supplier(), at.gspGroup(), day));
        Routing routing = new Routing(
                valid.or(() -> base).orElse(null),
                split,
                asked.isReportedForSupplier(at.supplier(), at.registration(), day, edition),
                asked.isReportedForSvaa(day, edition));
        Outcome.Appointed result = outcome;
        if (outcome instanceof Outcome.Settled settled && split && valid.isEmpty()) {
            String fault = named.map(unit -> "BM Unit " + unit + " is not valid for " + at.supplier())
                    .orElse(at.supplier() + " has no base BM Unit");
            result = settled.excluded(fault + " in " + at.gspGroup() + " on " + Dates.show(day), true);
        }
        return result instanceof Outcome.Settled || edition.reportsEveryNotifiedSystem()
                ? result.routed(routing)
                : result;
    }

    /** An allocation is left behind when its Metering System moves to another GSP Group. */
    private Optional<String> allocatedUnit(Position at, Arrangements asked) {
        Predicate<String> applies = unit -> !edition.keepsAllocationsToTheirGspGroup()
                || !standing.isBmUnitOfAnotherGroup(unit, at.supplier(), at.gspGroup());
        return asked.allocation(at.supplier(), at.registration(), day, applies).map(Request::value);
    }
}
