package hhda.aggregation;

import hhda.market.Dates;
import hhda.request.Arrangements;
import hhda.request.Kind;
import hhda.request.Request;
import hhda.standing.Settings;
import hhda.standing.Standing;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each settled Metering System its BM Unit and its reporting, or excludes it where its BM Unit data is invalid. */
final class Router {
    private final LocalDate day;
    private final Standing standing;
    private final Set<String> byUnit;
    private final Map<Long, Arrangements> arrangements;

    Router(LocalDate day, Standing standing, Settings settings, Map<Long, Arrangements> arrangements) {
        this.day = day;
        this.standing = standing;
        this.byUnit = settings.bmUnitGroups();
        this.arrangements = arrangements;
    }

    Outcome route(Outcome outcome) {
        if (!(outcome instanceof Outcome.Settled settled)) {
            return outcome;
        }
        Position at = settled.position();
        Arrangements asked = arrangements.getOrDefault(settled.mpan().core(), Arrangements.NONE);
        boolean split = byUnit.contains(at.gspGroup());
        if (!split && asked.accepted().isEmpty()) {
            return settled;
        }
        Optional<String> named = asked.ofSupplier(Kind.ALLOCATION, at.supplier(), at.registration(), day)
                .map(Request::value)
                .or(() -> standing.baseBmUnit(at.supplier(), at.gspGroup(), day));
        Optional<String> valid = named.filter(unit -> standing.isBmUnit(unit, at.supplier(), at.gspGroup(), day));
        if (split && valid.isEmpty()) {
            return new Outcome.Excluded(
                    settled.mpan(),
                    at,
                    named.map(unit -> "BM Unit " + unit + " is not valid for " + at.supplier())
                                    .orElse(at.supplier() + " has no base BM Unit")
                            + " in " + at.gspGroup() + " on " + Dates.show(day),
                    true,
                    settled.anomalies());
        }
        Routing routing = new Routing(
                valid.or(() -> standing.baseBmUnit(at.supplier(), at.gspGroup(), day))
                        .orElse(null),
                split,
                asked.ofSupplier(Kind.REPORTING, at.supplier(), at.registration(), day)
                        .isPresent(),
                asked.ofSvaa(day).isPresent());
        return new Outcome.Settled(
                settled.mpan(), at, settled.terms(), settled.periods(), routing, settled.anomalies());
    }
}
