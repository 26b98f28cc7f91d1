package hhda.registration;

import hhda.exchange.Arrival;
import hhda.exchange.FlowHandler;
import hhda.exchange.Loading;
import hhda.exchange.SourceStore;
import hhda.exchange.Stage;
import hhda.flow.FlowReader;
import hhda.market.LossClassId;
import hhda.market.Role;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.Sql;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads D0209. A sound file's instructions all enter unprocessed; a fault in its numbering fails the whole file. */
public final class InstructionFiles implements FlowHandler {
    /** Far above any real history. The checks compare each relationship with each other. */
    private static final int MAX_RELATIONSHIPS = 1000;

    @Override
    public String flow() {
        return Arrival.INSTRUCTIONS;
    }

    @Override
    public Stage stage() {
        return Stage.INSTRUCTIONS;
    }

    @Override
    public Set<Role> senders() {
        return Set.of(Role.SMRA);
    }

    @Override
    public String load(FlowReader reader, Loading loading) throws IOException {
        return new Load(reader, loading).run();
    }

    private static Relationship relationship(FlowReader record) {
        RelationshipType type = RelationshipType.valueOf(record.group());
        return switch (type) {
            case SUP, GGP -> new Relationship(type, null, record.date(0), null, record.text(1));
            case LLF ->
                new Relationship(
                        type, null, record.date(0), null, new LossClassId(record.text(1), record.text(2)).toString());
            case DAA -> new Relationship(type, record.date(0), record.date(1), record.optionalDate(2), null);
            case PSS ->
                new Relationship(
                        type, record.date(0), record.date(1), null, record.number(2, 0) + "/" + record.text(3));
            case DCA, MCL, EST -> new Relationship(type, record.date(0), record.date(1), null, record.text(2));
        };
    }

    private static final class Load {
        private final FlowReader reader;
        private final Loading loading;
        private final InstructionStore store;
        private final Map<String, InstructionType> types;
        private final long firstNumber;
        private final long firstId;
        private @Nullable Instruction heading;
        private InstructionStore.@Nullable Part part;
        private int count;
        private int systems;

        Load(FlowReader reader, Loading loading) {
            Sql sql = loading.tx().sql();
            this.reader = reader;
            this.loading = loading;
            this.store = new InstructionStore(sql);
            this.types = InstructionType.byCode(Settings.read(sql, Ledger.NOW));
            this.firstNumber =
                    store.nextNumber(new SourceStore(sql).get(reader.header().from()));
            this.firstId = store.nextId();
        }

        String run() throws IOException {
            while (reader.next()) {
                switch (reader.group()) {
                    case "ZPI" -> {
                        if (count > 0) {
                            reader.reject(0, "the file's sequence number must come before its instructions");
                        }
                    }
                    case "ZIN" -> startInstruction();
                    case "ISD" ->
                        store.add(
                                dated(Objects.requireNonNull(heading), reader.date(0)),
                                loading.tx().entry());
                    case "MSH" -> startPart(reader.text(0));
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
            long number = reader.number(0, 0);
            if (number != firstNumber + count) {
                reader.reject(
                        0,
                        "instruction " + (firstNumber + count) + " is expected next from "
                                + reader.header().from() + ", not " + number);
            }
            InstructionType type = types.get(reader.text(1));
            boolean refresh = reader.isEmpty(2);
            if (refresh != (type == InstructionType.REFRESH)) {
                reader.reject(
                        1,
                        refresh
                                ? "only a refresh may have no Metering System"
                                : "a refresh must name a distributor, not a Metering System");
            }
            if (count > 0 && (refresh || (heading != null && heading.isRefresh()))) {
                reader.reject(1, "a refresh must be the only instruction in its file");
            }
            if (refresh && !reader.text(3).equals(Role.DISTRIBUTOR.code())) {
                reader.reject(3, "the subject of a refresh must have the role R");
            }
            heading = new Instruction(
                    firstId + count++,
                    loading.file().id(),
                    reader.line(),
                    reader.header().from(),
                    number,
                    reader.text(1),
                    type,
                    refresh ? null : reader.text(2),
                    refresh ? reader.text(4) : null,
                    LocalDate.EPOCH);
            if (!refresh) {
                startPart(reader.text(2));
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
                reader.reject(
                        0,
                        "a Metering System cannot have more than " + MAX_RELATIONSHIPS
                                + " relationships in one instruction");
            }
            relationships.add(relationship(reader));
        }

        private void startPart(String mpan) {
            endPart();
            part = new InstructionStore.Part(reader.line(), mpan, new ArrayList<>());
            systems++;
        }

        private void endPart() {
            if (part != null) {
                store.add(Objects.requireNonNull(heading).id(), part);
            }
            part = null;
        }
    }
}
