package hhda.registration.rules;

import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.history.EnergisationStatus;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks against standing data: who sent an instruction, and the values in it. */
record ValueChecks(Market market, StandingData standing, LocalDate today) {
    /** BSCP503 4.1.1 to 4.1.6, and part d of each type in HH 2.2 and NHH 3.2: the sender must be the distributor's agent today. */
    Optional<FailureReason> sender(Participant sender, Mpan mpan) {
        Optional<ParticipantId> distributor = standing.distributorOf(mpan.shortCode(), today);
        if (distributor.isEmpty()) {
            return Optional.of(FailureReason.of(
                    ValidationRule.NOT_AGENT,
                    "No distributor in MDD has the short code " + mpan.shortCode() + ", so " + sender.id()
                            + " cannot be its agent."));
        }
        return agent(ValidationRule.NOT_AGENT, sender, distributor.get());
    }

    /** HH 2.2.7 d, NHH 3.2.8 d, BSCP503 4.1.7: the sender must be the agent of the distributor that it refreshes. */
    List<FailureReason> refreshSender(Participant sender, ParticipantId distributor) {
        List<FailureReason> reasons = new ArrayList<>();
        if (!standing.holdsRole(distributor, MarketRole.DISTRIBUTOR, DateRange.ALWAYS)) {
            reasons.add(FailureReason.of(
                    ValidationRule.INVALID_DISTRIBUTOR, "MDD does not have " + distributor + " as a distributor."));
        }
        agent(ValidationRule.NOT_REFRESH_AGENT, sender, distributor).ifPresent(reasons::add);
        return reasons;
    }

    private Optional<FailureReason> agent(ValidationRule rule, Participant sender, ParticipantId distributor) {
        Optional<ParticipantId> agent = standing.agentOf(distributor, today);
        if (agent.equals(Optional.of(sender.id()))) {
            return Optional.empty();
        }
        return Optional.of(FailureReason.of(
                rule,
                sender.id() + " is not the agent of distributor " + distributor + " on " + Dates.show(today)
                        + agent.map(id -> "; " + id + " is.").orElse("; it has none.")));
    }

    /**
     * A value is valid if MDD has it on some day of the relationship. BSCP503 asks this of a Supplier (4.1.1), a collector
     * (4.1.2), a measurement class (4.1.3), a status (4.1.4), a GSP Group (4.1.5) and a loss factor class (4.1.6).
     */
    List<FailureReason> value(String mpan, Relationship given, DateRange days) {
        if (given.type() == RelationshipType.PSS) {
            return profile(given, days);
        }
        if (given.type() == RelationshipType.LLF) {
            ParticipantId distributor = given.lossClass().distributor();
            if (!standing.holdsRole(distributor, MarketRole.DISTRIBUTOR, days)) {
                return List.of(FailureReason.about(
                        ValidationRule.INVALID_DISTRIBUTOR,
                        given,
                        "names a distributor that MDD does not have on those days"));
            }
            Optional<ParticipantId> owner = otherOwner(mpan, distributor, days);
            if (owner.isPresent()) {
                return List.of(FailureReason.about(
                        ValidationRule.INVALID,
                        given,
                        "is not a class of " + owner.get() + ", the Metering System's distributor"));
            }
        }
        String fault = switch (given.type()) {
            case SUP ->
                standing.holdsRole(given.participant(), MarketRole.SUPPLIER, days)
                        ? null
                        : "names a Supplier that MDD does not have on those days";
            case DCA ->
                standing.holdsRole(given.participant(), market.collector(), days)
                        ? null
                        : "names a collector that MDD does not have on those days";
            case MCL ->
                standing.isMeasurementClass(given.text(), market, days)
                        ? null
                        : "is not a " + market.title() + " class";
            case EST -> EnergisationStatus.ofCode(given.text()).isPresent() ? null : "is neither D nor E";
            case LLF ->
                standing.has(StandingKind.LOSS_CLASS, given.text(), days) ? null : "is not in MDD on those days";
            case GGP -> standing.has(StandingKind.GSP_GROUP, given.text(), days) ? null : "is not in MDD";
            case DAA, PSS, AA, EAC -> null;
        };
        return fault == null ? List.of() : List.of(FailureReason.about(ValidationRule.INVALID, given, fault));
    }

    /** The Metering System's distributor, if that is known and is not the one named. */
    private Optional<ParticipantId> otherOwner(String mpan, ParticipantId named, DateRange days) {
        if (Mpan.fault(mpan).isPresent()) {
            return Optional.empty();
        }
        int shortCode = Mpan.parse(mpan).shortCode();
        // Where a short code was handed on, the earlier holder's classes stay right for the earlier days.
        if (standing.distributorOf(shortCode, days.from()).equals(Optional.of(named))) {
            return Optional.empty();
        }
        return standing.distributorOf(shortCode, today).filter(owner -> !owner.equals(named));
    }

    private List<FailureReason> profile(Relationship given, DateRange days) {
        String profileClass = given.profileAndSsc().profileClass();
        String ssc = given.profileAndSsc().ssc();
        List<FailureReason> reasons = new ArrayList<>();
        if (!standing.has(StandingKind.PROFILE_CLASS, profileClass, days)) {
            reasons.add(FailureReason.about(
                    ValidationRule.INVALID, given, "names a profile class that MDD does not have on those days"));
        }
        if (!standing.has(StandingKind.SSC, ssc, days)) {
            reasons.add(FailureReason.about(
                    ValidationRule.INVALID_SSC, given, "names an SSC that MDD does not have on those days"));
        }
        if (reasons.isEmpty() && !standing.allows(ssc, profileClass, days)) {
            reasons.add(FailureReason.about(
                    ValidationRule.INVALID_PAIR, given, "is not a pair that MDD allows on those days"));
        }
        return reasons;
    }
}
