package hhda.registration.processing;

import hhda.market.Market;
import hhda.market.Mpan;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.registration.rules.FailureReason;
import hhda.registration.rules.InstructionRules;
import hhda.registration.rules.InstructionVerdict;
import hhda.registration.rules.ValidationRule;
import hhda.registration.store.InstructionContentStore;
import hhda.registration.store.RelationshipStore;
import hhda.standing.StandingData;
import hhda.standing.WorkspaceIdentity;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tries an instruction on each Metering System that it bears on, and hands over each verdict. It writes nothing. */
final class InstructionEvaluator {
    private final InstructionContentStore contents;
    private final RelationshipStore relationships;
    private final StandingData standing;
    private final InstructionRules rules;
    private final Market market;
    private final LocalDate today;

    /** The verdict for one Metering System, or with a null MPAN for a refresh as a whole. */
    record Evaluation(
            @Nullable String mpan,
            List<HeldRelationship> held,
            List<Relationship> given,
            boolean omitted,
            InstructionVerdict verdict) {}

    InstructionEvaluator(SqlSession sql, StandingData standing, LocalDate today) {
        this.contents = new InstructionContentStore(sql);
        this.relationships = new RelationshipStore(sql);
        this.standing = standing;
        this.market = WorkspaceIdentity.read(sql).market();
        this.rules = new InstructionRules(market, standing, today);
        this.today = today;
    }

    Evaluation ordinary(Instruction instruction) {
        InstructionContentStore.Part part = contents.parts(instruction.id(), 0).get(0);
        List<HeldRelationship> held = relationships.current(part.mpan(), instruction.viewer());
        return new Evaluation(
                part.mpan(),
                held,
                part.relationships(),
                false,
                decide(instruction, part, HeldRelationship.history(held)));
    }

    private InstructionVerdict decide(
            Instruction instruction, InstructionContentStore.Part part, RelationshipHistory held) {
        InstructionType type = instruction.type();
        if (type == null) {
            return failed(FailureReason.of(
                    ValidationRule.UNKNOWN_TYPE,
                    instruction.typeCode() + " is not a type of instruction that a "
                            + market.aggregator().title() + " takes."));
        }
        InstructionContent content = new InstructionContent(type, instruction.significantDate(), part.relationships());
        if (content.isFromCollector() != instruction.isFromCollector()) {
            return failed(FailureReason.of(
                    ValidationRule.WRONG_SOURCE,
                    instruction.typeCode() + " is not a type of instruction that a "
                            + instruction.source().role().title() + " sends."));
        }
        return content.isFromCollector()
                ? rules.decideForCollector(
                        part.mpan(), held, HeldRelationship.history(relationships.current(part.mpan())), content)
                : rules.decide(instruction.source(), part.mpan(), held, content);
    }

    /**
     * HH 2.2.7 d, NHH 3.2.8 d: evaluates each Metering System in a refresh, and then each of the distributor's that it leaves
     * out. It stops, and gives false, as soon as the taker does.
     */
    boolean refresh(Instruction refresh, Predicate<Evaluation> taker) {
        List<FailureReason> overall =
                rules.checkRefresh(refresh.source(), Objects.requireNonNull(refresh.distributor()));
        if (!overall.isEmpty()
                && !taker.test(
                        new Evaluation(null, List.of(), List.of(), false, new InstructionVerdict.Failed(overall)))) {
            return false;
        }
        Set<String> repeated = contents.repeatedIn(refresh.id());
        Set<String> seen = new HashSet<>();
        for (List<InstructionContentStore.Part> parts = contents.parts(refresh.id(), 0);
                !parts.isEmpty();
                parts = contents.parts(refresh.id(), parts.get(parts.size() - 1).line())) {
            for (InstructionContentStore.Part part : parts) {
                if (!seen.add(part.mpan())) {
                    continue;
                }
                Evaluation evaluation = !repeated.contains(part.mpan())
                        ? system(refresh, part.mpan(), part.relationships(), false)
                        : new Evaluation(
                                part.mpan(),
                                List.of(),
                                part.relationships(),
                                false,
                                failed(FailureReason.of(
                                        ValidationRule.REPEATED_SYSTEM,
                                        "Metering System " + part.mpan() + " is in the refresh twice.")));
                if (!taker.test(evaluation)) {
                    return false;
                }
            }
        }
        return standing.shortCodesOf(Objects.requireNonNull(refresh.distributor()), today).stream()
                .flatMap(code -> relationships.systemsOf(code).stream())
                .map(Mpan::toString)
                .filter(mpan -> !seen.contains(mpan))
                .allMatch(mpan -> taker.test(system(refresh, mpan, List.of(), true)));
    }

    boolean wouldApply(Instruction instruction) {
        Predicate<Evaluation> applies = evaluation -> evaluation.verdict() instanceof InstructionVerdict.Applied;
        return instruction.isRefresh() ? refresh(instruction, applies) : applies.test(ordinary(instruction));
    }

    private Evaluation system(Instruction refresh, String mpan, List<Relationship> given, boolean omitted) {
        List<HeldRelationship> held = relationships.current(mpan);
        return new Evaluation(
                mpan,
                held,
                given,
                omitted,
                rules.refresh(
                        Objects.requireNonNull(refresh.distributor()),
                        mpan,
                        HeldRelationship.history(held),
                        new InstructionContent(InstructionType.REFRESH, refresh.significantDate(), given)));
    }

    private static InstructionVerdict failed(FailureReason reason) {
        return new InstructionVerdict.Failed(List.of(reason));
    }
}
