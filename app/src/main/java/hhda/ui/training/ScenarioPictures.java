package hhda.ui.training;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.training.scenario.ScenarioLabels;
import hhda.training.scenario.ScenarioResult;
import hhda.ui.timeline.HistoryPictures;
import hhda.ui.timeline.TimelinePicture;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An example's timelines, in the specification's labels and all on one axis. */
final class ScenarioPictures {
    private static final int MONTHS_AFTER = 3;

    private ScenarioPictures() {}

    /** A sender knows every aggregator, so its appointments are named and no day is shaded as someone else's. */
    static TimelinePicture details(ScenarioResult played) {
        ScenarioLabels legend = played.scenario().legend();
        RelationshipHistory before = labelled(played.scenario().before().details(), legend::both);
        RelationshipHistory after = labelled(played.whatIf().after().details(), legend::both);
        TimelinePicture change = HistoryPictures.change(before, after);
        return new TimelinePicture(
                change.lanes().stream()
                        .map(lane -> new TimelinePicture.Lane(
                                lane.title(),
                                lane.ofRegistration(),
                                lane.bars().stream()
                                        .map(bar ->
                                                named(bar, bar.mark() == TimelinePicture.Mark.REMOVED ? before : after))
                                        .toList()))
                        .toList(),
                List.of(),
                List.of(DateRange.ALWAYS),
                change.boundaries());
    }

    private static TimelinePicture.Bar named(TimelinePicture.Bar bar, RelationshipHistory history) {
        return history.of(RelationshipType.DAA).stream()
                .filter(each -> bar.style().equals("ours")
                        && each.from().equals(bar.days().from()))
                .findFirst()
                .map(each -> new TimelinePicture.Bar(
                        bar.days(),
                        each.text(),
                        Words.capitalise(each.describe()),
                        bar.style(),
                        bar.mark(),
                        bar.action()))
                .orElse(bar);
    }

    /** Side by side there is room only for labels, and the legend below has their ids. */
    static TimelinePicture held(
            ScenarioResult played, RelationshipHistory history, List<Relationship> changed, TimelinePicture.Mark mark) {
        ScenarioLabels legend = played.scenario().legend();
        UnaryOperator<Relationship> label = played.recipients().size() > 1 ? legend::label : legend::both;
        List<Relationship> marked = changed.stream().map(label).toList();
        return HistoryPictures.of(
                labelled(history, label), each -> marked.contains(each) ? mark : TimelinePicture.Mark.NONE, each -> {});
    }

    /** Every date in the play, with room after the last for its label. */
    static DateRange days(ScenarioResult played) {
        List<LocalDate> days = Stream.concat(
                        played.scenario().before().relationships().stream(),
                        played.whatIf().after().relationships().stream())
                .flatMap(each -> Stream.concat(Stream.of(each.from()), Stream.ofNullable(each.to())))
                .sorted()
                .toList();
        return new DateRange(days.get(0), days.get(days.size() - 1).plusMonths(MONTHS_AFTER));
    }

    private static RelationshipHistory labelled(RelationshipHistory history, UnaryOperator<Relationship> label) {
        return new RelationshipHistory(
                history.relationships().stream().map(label).toList());
    }
}
