package hhda.training.drill;

import hhda.exchange.FileArea;
import hhda.ledger.LedgerAction;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.InstructionFilter;
import hhda.store.LedgerFilter;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.ScratchWorkspace;
import hhda.training.service.ClosingForm;
import hhda.training.service.CollatedInstruction;
import hhda.training.service.SenderRegister;
import hhda.training.service.TrainingFlowWriter;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The market around a drill's aggregator: what its participants send, and what they can see of the result.
 *
 * @param day the Settlement Day that the drill is about
 */
public record DrillMarket(MarketScenarios course, ScratchWorkspace scratch, LocalDate day) {
    static final String US = "AGG1";
    static final String AGENT = "DST1";
    static final String SUPPLIER = "SUP1";
    static final String COLLECTOR = "COL1";
    static final String GSP_GROUP = "_G";
    static final String IMPORT_CLASS = "102";
    static final String EXPORT_CLASS = "302";
    static final String THE_AGENT = "the agent";
    static final String MDD_DESK = "the MDD desk";

    /** A distributor whose agent the course's MDD lacks. */
    static final String NEW_AGENT = "DST2";

    Workspace workspace() {
        return scratch.workspace();
    }

    /** When every site was registered. */
    LocalDate start() {
        return day.minusMonths(6).withDayOfMonth(1);
    }

    static Mpan site(String agent, int number) {
        return Mpan.withCheckDigit((agent.equals(AGENT) ? 85 : 86) * 10_000_000_000L + 1000 + number);
    }

    static Mpan site(int number) {
        return site(AGENT, number);
    }

    Relationship detail(RelationshipType type, String value) {
        return new Relationship(type, type.belongsToRegistration() ? start() : null, start(), null, value);
    }

    /** An ordinary site of ours, but for any details given. */
    SenderRegister register(Relationship... unusual) {
        Map<RelationshipType, Relationship> details = new EnumMap<>(RelationshipType.class);
        Stream.concat(
                        Stream.of(
                                detail(RelationshipType.SUP, SUPPLIER),
                                detail(RelationshipType.DAA, US),
                                detail(RelationshipType.DCA, COLLECTOR),
                                detail(RelationshipType.MCL, "C"),
                                detail(RelationshipType.EST, "E"),
                                detail(RelationshipType.LLF, AGENT + "/" + IMPORT_CLASS),
                                detail(RelationshipType.GGP, GSP_GROUP)),
                        Stream.of(unusual))
                .forEach(each -> details.put(each.type(), each));
        return SenderRegister.of(List.copyOf(details.values()));
    }

    static TrainingFlowWriter.Letter change(Mpan mpan, SenderRegister before, SenderRegister after) {
        return new TrainingFlowWriter.Letter(
                mpan,
                CollatedInstruction.derive(before, after, US, ClosingForm.FULL)
                        .get(0)
                        .content());
    }

    TrainingFlowWriter.Letter appoint(int site, Relationship... unusual) {
        return change(site(site), SenderRegister.EMPTY, register(unusual));
    }

    /** An appointment as a faulty service would send it. */
    TrainingFlowWriter.Letter appointWithout(int site, RelationshipType missing) {
        return change(
                site(site),
                SenderRegister.EMPTY,
                SenderRegister.of(register().relationships().stream()
                        .filter(each -> each.type() != missing)
                        .toList()));
    }

    TrainingFlowWriter post(MarketRole role, String id) {
        return new TrainingFlowWriter(Market.HH, new Participant(role, id), US, day.plusDays(1));
    }

    String file(int number, int firstInstruction, TrainingFlowWriter.Letter... letters) {
        return post(MarketRole.SMRA, AGENT).instructions(number, firstInstruction, List.of(letters));
    }

    void deliver(String name, String text) {
        scratch.receive(name + ".txt", text);
    }

    void send(int number, int firstInstruction, TrainingFlowWriter.Letter... letters) {
        deliver(name(number), file(number, firstInstruction, letters));
    }

    static String name(int number) {
        return "D0209_" + AGENT + "_" + number;
    }

    /** Publishes MDD again, with one more participant in a role. */
    void publish(String participant, MarketRole role) {
        scratch.load(
                "Market_Participant_Role_2.csv",
                course.text("Market_Participant_Role_1.csv") + participant + "," + role.code() + ",01/04/1996,,\n");
    }

    SourceService.State source(String agent) {
        return workspace().sources().get(new Participant(MarketRole.SMRA, agent));
    }

    /** Whether one of an agent's files with a number is in an area. */
    boolean has(String agent, long file, FileArea area) {
        return source(agent).sequence().files().stream()
                .anyMatch(each ->
                        each.area() == area && Objects.equals(each.arrival().sequence(), file));
    }

    /** Whether a file has loaded, and nothing from its agent is held up. */
    boolean isThrough(String agent, long file) {
        return has(agent, file, FileArea.VALID)
                && source(agent).enabled()
                && source(agent).sequence().waiting().isEmpty();
    }

    boolean is(long instruction, InstructionState state) {
        return workspace()
                        .problems()
                        .list(InstructionFilter.ALL.numbered(instruction).in(state))
                        .count()
                > 0;
    }

    boolean hasDone(LedgerAction action) {
        return workspace().audit().list(LedgerFilter.ALL.doing(action)).count() > 0;
    }
}
