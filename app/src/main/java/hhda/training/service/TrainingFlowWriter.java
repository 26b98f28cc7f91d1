package hhda.training.service;

import hhda.flow.Envelope;
import hhda.flow.FlowHeader;
import hhda.flow.FlowWriter;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowLayout;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.standing.Settings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes flows from one made-up participant to an aggregator, always with the training flag. */
public record TrainingFlowWriter(Market market, Participant sender, String aggregator, LocalDate created) {
    public static final String TEST_FLAG = "TR01";

    private static final List<RelationshipType> D0019_ORDER = List.of(
            RelationshipType.AA,
            RelationshipType.EAC,
            RelationshipType.SUP,
            RelationshipType.PSS,
            RelationshipType.MCL,
            RelationshipType.GGP,
            RelationshipType.EST);

    /** An instruction and the Metering System that it is about. */
    public record Letter(Mpan mpan, InstructionContent content) {}

    private String code(InstructionType type) {
        return type.code(market, Settings.DEFAULTS);
    }

    /** A D0209, or a collector's D0019, whose instructions are numbered on from a first. */
    public String instructions(int file, int first, List<Letter> letters) {
        SenderKind senderKind = SenderKind.of(sender);
        return flow(senderKind.flow(), file, out -> {
            out.record("ZPI", file);
            int number = first;
            for (Letter letter : letters) {
                out.record("ZIN", number++, code(letter.content().type()), letter.mpan(), null, null)
                        .record("ISD", letter.content().significantDate());
                List<Relationship> lines = letter.content().relationships();
                if (senderKind == SenderKind.SERVICE) {
                    lines.forEach(each -> write(out, each));
                } else {
                    lines.stream()
                            .sorted(Comparator.comparing(each -> D0019_ORDER.indexOf(each.type())))
                            .forEach(each -> writeViewed(out, each));
                }
            }
        });
    }

    /** A D0209 that refreshes the sender's own distributor. */
    public String refresh(int file, int number, LocalDate significantDate, List<Letter> letters) {
        return flow("D0209", file, out -> {
            out.record("ZPI", file)
                    .record(
                            "ZIN",
                            number,
                            code(InstructionType.REFRESH),
                            null,
                            MarketRole.DISTRIBUTOR.code(),
                            sender.id())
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
            case LLF -> out.record(group, each.from(), half(each, 0), half(each, 1));
            case PSS -> out.record(group, each.registration(), each.from(), half(each, 0), half(each, 1));
            case AA, EAC ->
                throw new IllegalArgumentException(
                        "A D0209 has no " + each.type().title());
        }
    }

    private static void writeViewed(FlowWriter out, Relationship each) {
        switch (each.type()) {
            case AA -> figures(out.record("AAH", each.from(), each.to()), "AAD", each);
            case EAC -> figures(out.record("EAH", each.from()), "EAD", each);
            case SUP -> out.record("REG", each.from(), each.value());
            case PSS -> out.record("PSC", each.from(), half(each, 0), half(each, 1));
            case MCL -> out.record("IMC", each.from(), each.value());
            case GGP -> out.record("GSP", each.from(), each.value());
            case EST -> out.record("IES", each.from(), each.value());
            case DAA, DCA, LLF ->
                throw new IllegalArgumentException(
                        "A D0019 has no " + each.type().title());
        }
    }

    private static void figures(FlowWriter out, String group, Relationship consumption) {
        RegimeFigures.of(consumption).byRegime().forEach((regime, kwh) -> out.record(group, regime, kwh));
    }

    /** One side of a value such as DST1/102. */
    private static String half(Relationship each, int side) {
        return each.text().split("/", -1)[side];
    }

    /** Any flow's text. The serial number becomes its file id. */
    public String flow(String flow, int serial, Consumer<FlowWriter> records) {
        FlowLayout layout = FlowCatalogue.builtIn().latest(flow);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FlowWriter out = new FlowWriter(
                bytes,
                layout,
                new FlowHeader(
                        Envelope.USER,
                        String.format(Locale.ROOT, "%010d", serial),
                        flow,
                        layout.version(),
                        sender,
                        new Participant(market.aggregator(), aggregator),
                        created.atStartOfDay(ZoneOffset.UTC).toInstant(),
                        TEST_FLAG));
        records.accept(out);
        out.finish();
        return bytes.toString(StandardCharsets.US_ASCII);
    }
}
