package hhda.ui;

import hhda.market.Mpan;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.workspace.SearchService;
import java.util.List;
import java.util.function.Consumer;

/** What the search box has found, and where each hit leads. */
final class SearchModel {
    private final ModelContext context;
    private final LatestRead searches;

    SearchModel(ModelContext context) {
        this.context = context;
        this.searches = new LatestRead(context);
    }

    /** Only the hits for the latest text are handed on. */
    void find(String typed, Consumer<List<SearchService.Hit>> then) {
        searches.run(() -> context.workspace().search().find(typed), then);
    }

    void open(SearchService.Hit hit) {
        context.go(placeOf(hit));
    }

    static Place placeOf(SearchService.Hit hit) {
        return switch (hit.kind()) {
            case METERING_SYSTEM -> new Place.MeteringSystem(new Mpan(hit.id()));
            case RUN -> new Place.Run(hit.id());
            case INSTRUCTION -> new Place.Instruction(hit.id());
            case FILE -> new Place.File(hit.id());
        };
    }
}
