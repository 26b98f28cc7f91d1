package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.Difference;
import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Draws histories: one as it is, or two to be compared. */
public final class Pictures {
    private static final List<RelationshipType> LANES = List.of(
            RelationshipType.SUP,
            RelationshipType.DAA,
            RelationshipType.DCA,
            RelationshipType.MCL,
            RelationshipType.EST,
            RelationshipType.LLF,
            RelationshipType.GGP);

    private Pictures() {}

    public static Picture of(
            History history, Function<Relationship, Picture.Mark> marks, Consumer<Relationship> chosen) {
        return framed(
                history,
                LANES.stream()
                        .map(type -> lane(type.heading(), history, type, marks, chosen))
                        .toList());
    }

    /** Each lane that an instruction changed is drawn twice, with what it removed and added marked. */
    public static Picture change(History before, History after) {
        Difference difference = Difference.between(before, after);
        return framed(
                after.isEmpty() ? before : after,
                LANES.stream()
                        .flatMap(type -> before.of(type).equals(after.of(type))
                                ? Stream.of(lane(type.heading(), after, type, each -> Picture.Mark.NONE, each -> {}))
                                : pair(
                                        type,
                                        "before",
                                        before,
                                        marking(difference.removed(), Picture.Mark.REMOVED),
                                        "after",
                                        after,
                                        marking(difference.added(), Picture.Mark.ADDED)))
                        .toList());
    }

    /** What is held, with a second lane for each type that an instruction asks for. */
    public static Picture request(History held, List<Relationship> given, Collection<Relationship> atFault) {
        History asked = new History(given);
        Function<Relationship, Picture.Mark> marks = marking(atFault, Picture.Mark.AT_FAULT);
        return framed(
                held.isEmpty() ? asked : held,
                LANES.stream()
                        .flatMap(type ->
                                asked.of(type).isEmpty() || asked.of(type).equals(held.of(type))
                                        ? Stream.of(lane(type.heading(), held, type, marks, each -> {}))
                                        : pair(type, "held", held, marks, "asked for", asked, marks))
                        .toList());
    }

    private static Function<Relationship, Picture.Mark> marking(Collection<Relationship> marked, Picture.Mark mark) {
        return each -> marked.contains(each) ? mark : Picture.Mark.NONE;
    }

    private static Stream<Picture.Lane> pair(
            RelationshipType type,
            String firstName,
            History first,
            Function<Relationship, Picture.Mark> firstMarks,
            String secondName,
            History second,
            Function<Relationship, Picture.Mark> secondMarks) {
        Picture.Lane lower = lane(
                first.of(type).isEmpty() ? type.heading() : "   " + secondName, second, type, secondMarks, each -> {});
        return first.of(type).isEmpty()
                ? Stream.of(lower)
                : Stream.of(lane(type.heading() + ", " + firstName, first, type, firstMarks, each -> {}), lower);
    }

    private static Picture framed(History history, List<Picture.Lane> lanes) {
        return new Picture(
                lanes,
                List.of(),
                history.of(RelationshipType.DAA).stream().map(history::span).toList(),
                history.of(RelationshipType.SUP).stream()
                        .map(Relationship::from)
                        .toList());
    }

    private static Picture.Lane lane(
            String title,
            History history,
            RelationshipType type,
            Function<Relationship, Picture.Mark> marks,
            Consumer<Relationship> chosen) {
        List<Picture.Bar> bars = new ArrayList<>();
        for (Relationship each : history.of(type)) {
            DateRange days = history.shownSpan(each);
            String text = type == RelationshipType.DAA
                    ? "Appointed"
                    : type != RelationshipType.EST
                            ? each.text()
                            : Map.of("E", "Energised", "D", "De-energised").getOrDefault(each.text(), each.text());
            String style = type == RelationshipType.DAA
                    ? "ours"
                    : text.equals("De-energised") ? "off" : "shade-" + bars.size() % 2;
            bars.add(new Picture.Bar(
                    days,
                    text,
                    Words.capitalise(type.title()) + ": " + text + " " + days,
                    style,
                    marks.apply(each),
                    day -> chosen.accept(each)));
        }
        return new Picture.Lane(title, type == RelationshipType.SUP || type.belongsToRegistration(), bars);
    }
}
