package hhda.registration.history;

import hhda.market.Dates;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.MeasurementClassId;
import hhda.market.ParticipantId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One dated fact about a Metering System. Only our appointments and advances have an end; the rest last until the next starts.
 *
 * @param registration the start date of the registration that it belongs to, if its type does
 */
public record Relationship(
        RelationshipType type,
        @Nullable LocalDate registration,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable String value) {
    public static final Comparator<Relationship> ORDER = Comparator.comparing(Relationship::type)
            .thenComparing(Relationship::from)
            .thenComparing(each -> Objects.requireNonNullElse(each.registration(), LocalDate.MIN));

    /** The value as it is stored and shown, for a type that has one. Rules read it through the typed views below. */
    public String text() {
        return Objects.requireNonNull(value);
    }

    /** The Supplier of a registration, or the collector of a collector appointment. */
    public ParticipantId participant() {
        return new ParticipantId(text());
    }

    public GspGroup gspGroup() {
        return new GspGroup(text());
    }

    public LossClassId lossClass() {
        return LossClassId.parse(text());
    }

    public MeasurementClassId measurementClass() {
        return new MeasurementClassId(text());
    }

    /** The status of a held relationship. An instruction's own may be no status, until it has been checked. */
    public EnergisationStatus energisation() {
        return EnergisationStatus.ofCode(text()).orElseThrow();
    }

    public ProfileAndSsc profileAndSsc() {
        return ProfileAndSsc.parse(text());
    }

    /** The regimes of an advance or EAC, whose value reads "00043=1240.0 00210=3478.0". */
    public List<String> regimes() {
        return Stream.of(text().split(" ", -1))
                .map(each -> each.substring(0, each.lastIndexOf('=')))
                .toList();
    }

    /** An advance's or EAC's kWh a year, over all its regimes. */
    public BigDecimal kwhAYear() {
        return Stream.of(text().split(" ", -1))
                .map(each -> new BigDecimal(each.substring(each.lastIndexOf('=') + 1)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** With one more regime's kWh a year. They are kept in order, so that the same figures always make the same value. */
    public Relationship with(String regime, BigDecimal kwh) {
        String all = Stream.concat(
                        Stream.ofNullable(value).flatMap(held -> Stream.of(held.split(" ", -1))),
                        Stream.of(regime.replace(' ', '_') + "=" + kwh.toPlainString()))
                .sorted()
                .collect(Collectors.joining(" "));
        return new Relationship(type, registration, from, to, all);
    }

    public Relationship endingOn(LocalDate end) {
        return new Relationship(type, registration, from, end, value);
    }

    public boolean sameRegistration(Relationship other) {
        return Objects.equals(registration, other.registration);
    }

    /** As it reads inside a sentence: "the measurement class C from 1 Apr 2026". */
    public String describe() {
        String link = switch (type) {
            case SUP -> " to ";
            case DCA -> " of ";
            default -> " ";
        };
        String shownValue = value == null || type.isConsumption() ? "" : link + value;
        String end = to == null ? "" : " to " + Dates.show(to);
        return "the " + type.title() + shownValue + " from " + Dates.show(from) + end;
    }

    /** The form in which an instruction's content is stored. */
    public String encode() {
        return type + "|" + Objects.toString(registration, "") + "|" + from + "|" + Objects.toString(to, "") + "|"
                + Objects.toString(value, "");
    }

    public static Relationship decode(String line) {
        String[] items = line.split("\\|", -1);
        return new Relationship(
                RelationshipType.valueOf(items[0]),
                items[1].isEmpty() ? null : date(items[1]),
                date(items[2]),
                items[3].isEmpty() ? null : date(items[3]),
                items[4].isEmpty() ? null : items[4]);
    }

    /** Several times quicker than LocalDate.parse, which a large refresh would call millions of times. */
    private static LocalDate date(String iso) {
        return LocalDate.of(
                Integer.parseInt(iso, 0, 4, 10), Integer.parseInt(iso, 5, 7, 10), Integer.parseInt(iso, 8, 10, 10));
    }
}
