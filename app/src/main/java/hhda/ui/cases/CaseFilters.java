package hhda.ui.cases;

import hhda.aggregation.cases.CaseFilter;
import hhda.aggregation.cases.CaseGroup;
import hhda.aggregation.cases.ExceptionCase;
import hhda.market.Words;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** The row of boxes that narrow and group the list of cases. */
final class CaseFilters {
    private final FilterBox<ExceptionCase.State> state;
    private final Map<CaseGroup.By, FilterBox<CaseGroup.Key>> boxes = new EnumMap<>(CaseGroup.By.class);
    private final FilterBox<CaseGroup.By> grouping;
    private final TextField mpan = Widgets.id(Widgets.width(Widgets.search("MPAN"), 130), "case-mpan");

    CaseFilters(CasesModel model, Runnable onChange) {
        state = new FilterBox<ExceptionCase.State>(
                        "case-filter-state",
                        "Not closed",
                        each -> Words.capitalise(Words.key(each)),
                        125,
                        chosen -> onChange.run())
                .offer(List.of(ExceptionCase.State.values()));
        for (CaseGroup.By by : CaseGroup.By.values()) {
            String any = by == CaseGroup.By.SUPPLIER ? "Any Supplier" : "Any " + Words.key(by);
            boxes.put(
                    by,
                    new FilterBox<>(
                            "case-filter-" + Words.key(by),
                            any,
                            CaseGroup.Key::name,
                            by == CaseGroup.By.CHECK ? 160 : 140,
                            chosen -> onChange.run()));
        }
        grouping = new FilterBox<CaseGroup.By>(
                        "case-grouping", "Not grouped", by -> "By " + by.title(), 140, chosen -> onChange.run())
                .offer(List.of(CaseGroup.By.values()));
        model.choices.subscribe(choices -> boxes.forEach((by, box) -> box.offer(choices.getOrDefault(by, List.of()))));
        mpan.textProperty().addListener((property, before, now) -> onChange.run());
    }

    Node node() {
        return Widgets.row(Stream.of(
                        Stream.of(state.node()),
                        boxes.values().stream().map(FilterBox::node),
                        Stream.of(mpan, Widgets.spacer(), grouping.node()))
                .<Node>flatMap(each -> each)
                .toArray(Node[]::new));
    }

    Optional<CaseGroup.By> grouping() {
        return grouping.value();
    }

    /** What the boxes ask for, within a group if one is given. */
    CaseFilter filter(Optional<CaseGroup.Key> group) {
        return new CaseFilter(
                state.value().map(Set::of).orElse(Set.of(ExceptionCase.State.OPEN, ExceptionCase.State.WAITING)),
                Stream.concat(boxes.values().stream().flatMap(box -> box.value().stream()), group.stream())
                        .toList(),
                mpan.getText());
    }
}
