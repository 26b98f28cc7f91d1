package hhda.registration.processing;

import hhda.market.Market;
import hhda.market.Mpan;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Content;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionType;
import hhda.registration.rules.InstructionRules;
import hhda.registration.rules.Reason;
import hhda.registration.rules.Rule;
import hhda.registration.rules.Verdict;
import hhda.registration.store.PartStore;
import hhda.registration.store.RelationshipStore;
import hhda.standing.Identity;
import hhda.standing.Standing;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tries an instruction on each Metering System that it bears on, and hands over each verdict. It writes nothing. */
final class Trial {
    private final PartStore contents;
    private final RelationshipStore relationships;
    private final Standing standing;
    private final InstructionRules rules;
    private final Market market;
    private final LocalDate today;

    /** The verdict for one Metering System, or with a null MPAN for a refresh as a whole. */
    record Finding(
            @Nullable String mpan,
            List<HeldRelationship> held,
            List<Relationship> given,
            boolean omitted,
            Verdict verdict) {}

    Trial(Sql sql, Standing standing, LocalDate today) {
        this.contents = new PartStore(sql);
        this.relationships = new RelationshipStore(sql);
        this.standing = standing;
        this.market = Identity.read(sql).market();
        this.rules = new InstructionRules(market, standing, today);
        this.today = today;
    }

    Finding ordinary(Instruction instruction) {
        PartStore.Part part = contents.parts(instruction.id(), 0).get(0);
        List<HeldRelationship> held = relationships.current(part.mpan(), instruction.viewer());
        return new Finding(
                part.mpan(),
                held,
                part.relationships(),
                false,
                decide(instruction, part, HeldRelationship.history(held)));
    }

    private Verdict decide(Instruction instruction, PartStore.Part part, History held) {
        InstructionType type = instruction.type();
        if (type == null) {
            return failed(Reason.of(
                    Rule.UNKNOWN_TYPE,
                    instruction.typeCode() + " is not a type of instruction that a "
                            + market.aggregator().title() + " takes."));
        }
        Content content = new Content(type, instruction.significantDate(), part.relationships());
        if (content.isFromCollector() != instruction.isFromCollector()) {
            return failed(Reason.of(
                    Rule.WRONG_SOURCE,
                    instruction.typeCode() + " is not a type of instruction that a "
                            + instruction.source().role().title() + " sends."));
        }
        return content.isFromCollector()
                ? rules.decideForCollector(
                        part.mpan(), held, HeldRelationship.history(relationships.current(part.mpan())), content)
                : rules.decide(instruction.source(), part.mpan(), held, content);
    }

    /** Goes through a refresh, then the distributor's Metering Systems that it leaves out, for as long as the taker says true. */
    boolean refresh(Instruction refresh, Predicate<Finding> taker) {
        List<Reason> overall = rules.checkRefresh(refresh.source(), refresh.subject());
        if (!overall.isEmpty()
                && !taker.test(new Finding(null, List.of(), List.of(), false, new Verdict.Failed(overall)))) {
            return false;
        }
        Set<String> repeated = contents.repeatedIn(refresh.id());
        Set<String> seen = new HashSet<>();
        for (List<PartStore.Part> parts = contents.parts(refresh.id(), 0);
                !parts.isEmpty();
                parts = contents.parts(refresh.id(), parts.get(parts.size() - 1).line())) {
            for (PartStore.Part part : parts) {
                if (!seen.add(part.mpan())) {
                    continue;
                }
                Finding finding = !repeated.contains(part.mpan())
                        ? system(refresh, part.mpan(), part.relationships(), false)
                        : new Finding(
                                part.mpan(),
                                List.of(),
                                part.relationships(),
                                false,
                                failed(Reason.of(
                                        Rule.REPEATED_SYSTEM,
                                        "Metering System " + part.mpan() + " is in the refresh twice.")));
                if (!taker.test(finding)) {
                    return false;
                }
            }
        }
        return standing.shortCodesOf(refresh.subject(), today).stream()
                .flatMap(code -> relationships.systemsOf(code).stream())
                .map(Mpan::toString)
                .filter(mpan -> !seen.contains(mpan))
                .allMatch(mpan -> taker.test(system(refresh, mpan, List.of(), true)));
    }

    boolean wouldApply(Instruction instruction) {
        Predicate<Finding> applies = finding -> finding.verdict() instanceof Verdict.Applied;
        return instruction.isRefresh() ? refresh(instruction, applies) : applies.test(ordinary(instruction));
    }

    private Finding system(Instruction refresh, String mpan, List<Relationship> given, boolean omitted) {
        List<HeldRelationship> held = relationships.current(mpan);
        return new Finding(
                mpan,
                held,
                given,
                omitted,
                rules.refresh(
                        refresh.subject(),
                        mpan,
                        HeldRelationship.history(held),
                        new Content(InstructionType.REFRESH, refresh.significantDate(), given)));
    }

    private static Verdict failed(Reason reason) {
        return new Verdict.Failed(List.of(reason));
    }
}
