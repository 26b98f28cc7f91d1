package hhda.ui.training;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.training.scenario.Legend;
import hhda.training.scenario.Played;
import hhda.ui.timeline.Picture;
import hhda.ui.timeline.Pictures;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An example's timelines, in the specification's labels and all on one axis. */
final class PlayPictures {
    private static final int MONTHS_AFTER = 3;

    private PlayPictures() {}

    /** A sender knows every aggregator, so its appointments are named and no day is shaded as someone else's. */
    static Picture details(Played played) {
        Legend legend = played.scenario().legend();
        History before = labelled(played.scenario().before().details(), legend::both);
        History after = labelled(played.whatIf().after().details(), legend::both);
        Picture change = Pictures.change(before, after);
        return new Picture(
                change.lanes().stream()
                        .map(lane -> new Picture.Lane(
                                lane.title(),
                                lane.ofRegistration(),
                                lane.bars().stream()
                                        .map(bar -> named(bar, bar.mark() == Picture.Mark.REMOVED ? before : after))
                                        .toList()))
                        .toList(),
                List.of(),
                List.of(DateRange.ALWAYS),
                change.boundaries());
    }

    private static Picture.Bar named(Picture.Bar bar, History history) {
        return history.of(RelationshipType.DAA).stream()
                .filter(each -> bar.style().equals("ours")
                        && each.from().equals(bar.days().from()))
                .findFirst()
                .map(each -> new Picture.Bar(
                        bar.days(),
                        each.text(),
                        Words.capitalise(each.describe()),
                        bar.style(),
                        bar.mark(),
                        bar.action()))
                .orElse(bar);
    }

    /** Side by side there is room only for labels, and the legend below has their ids. */
    static Picture held(Played played, History history, List<Relationship> changed, Picture.Mark mark) {
        Legend legend = played.scenario().legend();
        UnaryOperator<Relationship> label = played.recipients().size() > 1 ? legend::label : legend::both;
        List<Relationship> marked = changed.stream().map(label).toList();
        return Pictures.of(
                labelled(history, label), each -> marked.contains(each) ? mark : Picture.Mark.NONE, each -> {});
    }

    /** Every date in the play, with room after the last for its label. */
    static DateRange days(Played played) {
        List<LocalDate> days = Stream.concat(
                        played.scenario().before().relationships().stream(),
                        played.whatIf().after().relationships().stream())
                .flatMap(each -> Stream.concat(Stream.of(each.from()), Stream.ofNullable(each.to())))
                .sorted()
                .toList();
        return new DateRange(days.get(0), days.get(days.size() - 1).plusMonths(MONTHS_AFTER));
    }

    private static History labelled(History history, UnaryOperator<Relationship> label) {
        return new History(history.relationships().stream().map(label).toList());
    }
}
