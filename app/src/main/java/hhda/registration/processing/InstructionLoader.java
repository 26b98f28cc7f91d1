package hhda.registration.processing;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.exchange.sources.SourceStore;
import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
import hhda.market.LossClassId;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionType;
import hhda.registration.store.InstructionContentStore;
import hhda.registration.store.InstructionStore;
import hhda.standing.Settings;
import hhda.standing.StandingColumn;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * HH 2.4.1, NHH 3.4.1, BSCP503 4.1: loads D0209 and, from non half hourly collectors, D0019. A sound file's instructions
 * all enter unprocessed. A fault in its numbering, or a refresh that is not alone in it, fails the whole file.
 */
public record InstructionLoader(String flow) implements FlowHandler {
    public static final String FROM_COLLECTORS = "D0019";

    /** Far above any real history. The checks compare each relationship with each other. */
    private static final int MAX_RELATIONSHIPS = 1000;

    @Override
    public ProcessingStage stage() {
        return ProcessingStage.INSTRUCTIONS;
    }

    @Override
    public Set<MarketRole> senders() {
        return Set.of(flow.equals(FROM_COLLECTORS) ? MarketRole.NHHDC : MarketRole.SMRA);
    }

    @Override
    public String load(FlowReader reader, FileLoad load) throws IOException {
        return new Load(reader, load).run();
    }

    private static Relationship relationship(FlowReader record) {
        return switch (record.group()) {
            case "SUP" ->
                new Relationship(
                        RelationshipType.SUP,
                        null,
                        record.date(FlowItem.REGISTRATION_FROM),
                        null,
                        record.text(FlowItem.SUPPLIER_ID));
            case "REG" ->
                new Relationship(
                        RelationshipType.SUP,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        record.text(FlowItem.SUPPLIER_ID));
            case "GGP", "GSP" ->
                new Relationship(
                        RelationshipType.GGP,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        record.text(FlowItem.GSP_GROUP_ID));
            case "LLF" ->
                new Relationship(
                        RelationshipType.LLF,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        new LossClassId(
                                        new ParticipantId(record.text(FlowItem.DISTRIBUTOR_ID)),
                                        record.text(FlowItem.LOSS_CLASS_ID))
                                .toString());
            case "DAA" ->
                new Relationship(
                        RelationshipType.DAA,
                        record.date(FlowItem.REGISTRATION_FROM),
                        record.date(FlowItem.APPOINTMENT_FROM),
                        record.optionalDate(FlowItem.APPOINTMENT_TO),
                        null);
            case "PSS" ->
                new Relationship(
                        RelationshipType.PSS,
                        record.date(FlowItem.REGISTRATION_FROM),
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        profile(record));
            case "PSC" ->
                new Relationship(
                        RelationshipType.PSS, null, record.date(FlowItem.RELATIONSHIP_FROM), null, profile(record));
            case "IMC" ->
                new Relationship(
                        RelationshipType.MCL,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        record.text(FlowItem.MEASUREMENT_CLASS_ID));
            case "IES" ->
                new Relationship(
                        RelationshipType.EST,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        null,
                        record.text(FlowItem.ENERGISATION_STATUS));
            case "AAH" ->
                new Relationship(
                        RelationshipType.AA,
                        null,
                        record.date(FlowItem.RELATIONSHIP_FROM),
                        record.date(FlowItem.ADVANCE_TO),
                        null);
            case "EAH" ->
                new Relationship(RelationshipType.EAC, null, record.date(FlowItem.RELATIONSHIP_FROM), null, null);
            case "DCA" -> withinRegistration(record, RelationshipType.DCA, FlowItem.COLLECTOR_ID);
            case "MCL" -> withinRegistration(record, RelationshipType.MCL, FlowItem.MEASUREMENT_CLASS_ID);
            case "EST" -> withinRegistration(record, RelationshipType.EST, FlowItem.ENERGISATION_STATUS);
            default -> throw new IllegalArgumentException("group " + record.group() + " is no relationship");
        };
    }

    private static Relationship withinRegistration(FlowReader record, RelationshipType type, FlowItem value) {
        return new Relationship(
                type,
                record.date(FlowItem.REGISTRATION_FROM),
                record.date(FlowItem.RELATIONSHIP_FROM),
                null,
                record.text(value));
    }

    private static String profile(FlowReader record) {
        return record.wholeNumber(FlowItem.PROFILE_CLASS_ID) + "/"
                + StandingColumn.padded(record.text(FlowItem.SSC_ID), 4);
    }

    private static final class Load {
        private final FlowReader reader;
        private final FileLoad load;
        private final InstructionStore store;
        private final Map<String, InstructionType> types;
        private final long firstNumber;
        private final long firstId;
        private @Nullable Instruction heading;
        private InstructionContentStore.@Nullable Part part;
        private int count;
        private int systems;

        Load(FlowReader reader, FileLoad load) {
            SqlSession sql = load.tx().sql();
            this.reader = reader;
            this.load = load;
            this.store = new InstructionStore(sql);
            this.types = InstructionType.byCode(WorkspaceIdentity.read(sql).market(), Settings.read(sql, Ledger.NOW));
            this.firstNumber =
                    store.nextNumber(new SourceStore(sql).get(reader.header().from()));
            this.firstId = store.nextId();
        }

        String run() throws IOException {
            while (reader.next()) {
                switch (reader.group()) {
                    case "ZPI" -> {
                        if (count > 0) {
                            reader.reject(
                                    FlowItem.FILE_SEQUENCE_NUMBER,
                                    "the file's sequence number must come before its instructions");
                        }
                    }
                    case "ZIN" -> startInstruction();
                    case "ISD" ->
                        store.add(
                                dated(Objects.requireNonNull(heading), reader.date(FlowItem.SIGNIFICANT_DATE)),
                                load.tx().entry());
                    case "AAD", "EAD" -> addRegime(Objects.requireNonNull(part).relationships());
                    case "MSH" -> startPart(reader.text(FlowItem.MPAN_CORE));
                    default -> addRelationship(Objects.requireNonNull(part).relationships());
                }
            }
            endPart();
            if (heading != null && heading.isRefresh()) {
                return "instruction " + firstNumber + ", a refresh of " + Words.count(systems, "Metering System");
            }
            return count == 1
                    ? "instruction " + firstNumber
                    : "instructions " + firstNumber + " to " + (firstNumber + count - 1);
        }

        private void startInstruction() {
            endPart();
            long number = reader.wholeNumber(FlowItem.INSTRUCTION_NUMBER);
            if (number != firstNumber + count) {
                reader.reject(
                        FlowItem.INSTRUCTION_NUMBER,
                        "instruction " + (firstNumber + count) + " is expected next from "
                                + reader.header().from() + ", not " + number);
            }
            InstructionType type = types.get(reader.text(FlowItem.TYPE_CODE));
            boolean refresh = reader.isEmpty(FlowItem.MPAN_CORE);
            // From a collector, any type but its own fails as an instruction, with a code that says so.
            if (refresh != (type == InstructionType.REFRESH)
                    && !reader.header().flow().equals(FROM_COLLECTORS)) {
                reader.reject(
                        FlowItem.TYPE_CODE,
                        refresh
                                ? "only a refresh may have no Metering System"
                                : "a refresh must name a distributor, not a Metering System");
            }
            if (count > 0 && (refresh || (heading != null && heading.isRefresh()))) {
                reader.reject(FlowItem.TYPE_CODE, "a refresh must be the only instruction in its file");
            }
            if (refresh && !reader.text(FlowItem.MARKET_ROLE).equals(MarketRole.DISTRIBUTOR.code())) {
                reader.reject(FlowItem.MARKET_ROLE, "the subject of a refresh must have the role R");
            }
            heading = new Instruction(
                    firstId + count++,
                    load.file().id(),
                    reader.line(),
                    reader.header().from(),
                    number,
                    reader.text(FlowItem.TYPE_CODE),
                    type,
                    refresh ? null : reader.text(FlowItem.MPAN_CORE),
                    refresh ? new ParticipantId(reader.text(FlowItem.PARTICIPANT_ID)) : null,
                    LocalDate.EPOCH);
            if (!refresh) {
                startPart(reader.text(FlowItem.MPAN_CORE));
            }
        }

        /** The Significant Date comes a record after the rest of the heading. */
        private static Instruction dated(Instruction each, LocalDate date) {
            return new Instruction(
                    each.id(),
                    each.file(),
                    each.line(),
                    each.source(),
                    each.number(),
                    each.typeCode(),
                    each.type(),
                    each.mpan(),
                    each.distributor(),
                    date);
        }

        private void addRelationship(List<Relationship> relationships) {
            if (relationships.size() == MAX_RELATIONSHIPS) {
                reader.rejectRecord("a Metering System cannot have more than " + MAX_RELATIONSHIPS
                        + " relationships in one instruction");
            }
            relationships.add(relationship(reader));
        }

        private void addRegime(List<Relationship> relationships) {
            Relationship last = relationships.remove(relationships.size() - 1);
            if (last.value() != null && last.text().length() > MAX_RELATIONSHIPS * 10) {
                reader.rejectRecord("an advance or EAC cannot have this many regimes");
            }
            relationships.add(last.with(
                    StandingColumn.padded(reader.text(FlowItem.TIME_PATTERN_REGIME), 5),
                    BigDecimal.valueOf(reader.number(FlowItem.ANNUAL_CONSUMPTION, 1), 1)));
        }

        private void startPart(String mpan) {
            endPart();
            part = new InstructionContentStore.Part(reader.line(), mpan, new ArrayList<>());
            systems++;
        }

        private void endPart() {
            if (part != null) {
                new InstructionContentStore(load.tx().sql())
                        .add(
                                Objects.requireNonNull(heading).id(),
                                part,
                                load.tx().entry());
            }
            part = null;
        }
    }
}
