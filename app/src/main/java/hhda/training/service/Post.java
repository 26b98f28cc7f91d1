package hhda.training.service;

import hhda.flow.Catalogue;
import hhda.flow.Envelope;
import hhda.flow.FlowWriter;
import hhda.flow.Header;
import hhda.flow.Layout;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.registration.Content;
import hhda.registration.InstructionType;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes flows from one made-up participant to an aggregator, always with the training flag. */
public record Post(Participant sender, String aggregator, LocalDate created) {
    public static final String TEST_FLAG = "TR01";

    /** An instruction and the Metering System that it is about. */
    public record Letter(Mpan mpan, Content content) {}

    public static String code(InstructionType type) {
        return "HH"
                + Settings.DEFAULTS.get(Setting.INSTRUCTION_TYPES)
                        .split(",", -1)[List.of(InstructionType.values()).indexOf(type)];
    }

    /** A D0209 whose instructions are numbered on from a first. */
    public String instructions(int file, int first, List<Letter> letters) {
        return flow("D0209", file, out -> {
            out.record("ZPI", file);
            int number = first;
            for (Letter letter : letters) {
                out.record("ZIN", number++, code(letter.content().type()), letter.mpan(), null, null)
                        .record("ISD", letter.content().significantDate());
                letter.content().relationships().forEach(each -> write(out, each));
            }
        });
    }

    /** A D0209 that refreshes the sender's own distributor. */
    public String refresh(int file, int number, LocalDate significantDate, List<Letter> letters) {
        return flow("D0209", file, out -> {
            out.record("ZPI", file)
                    .record("ZIN", number, code(InstructionType.REFRESH), null, Role.DISTRIBUTOR.code(), sender.id())
                    .record("ISD", significantDate);
            for (Letter letter : letters) {
                out.record("MSH", letter.mpan());
                letter.content().relationships().forEach(each -> write(out, each));
            }
        });
    }

    private static void write(FlowWriter out, Relationship each) {
        String group = each.type().name();
        switch (each.type()) {
            case SUP, GGP -> out.record(group, each.from(), each.value());
            case DAA -> out.record(group, each.registration(), each.from(), each.to());
            case DCA, MCL, EST -> out.record(group, each.registration(), each.from(), each.value());
            case LLF, PSS -> {
                String[] parts = each.text().split("/", -1);
                if (each.type() == RelationshipType.LLF) {
                    out.record(group, each.from(), parts[0], parts[1]);
                } else {
                    out.record(group, each.registration(), each.from(), parts[0], parts[1]);
                }
            }
        }
    }

    /** Any flow's text. The serial number becomes its file id. */
    public String flow(String flow, int serial, Consumer<FlowWriter> records) {
        Layout layout = Catalogue.builtIn().latest(flow);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FlowWriter out = new FlowWriter(
                bytes,
                layout,
                new Header(
                        Envelope.USER,
                        String.format(Locale.ROOT, "%010d", serial),
                        flow,
                        layout.version(),
                        sender,
                        new Participant(Role.HHDA, aggregator),
                        created.atStartOfDay(ZoneOffset.UTC).toInstant(),
                        TEST_FLAG));
        records.accept(out);
        out.finish();
        return bytes.toString(StandardCharsets.US_ASCII);
    }
}
