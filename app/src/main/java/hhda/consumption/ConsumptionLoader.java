package hhda.consumption;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** HH 2.3: loads D0036 and D0380, which differ only in their precision. */
public record ConsumptionLoader(String flow) implements FlowHandler {
    @Override
    public ProcessingStage stage() {
        return ProcessingStage.OTHER;
    }

    @Override
    public Set<MarketRole> senders() {
        return Set.of(MarketRole.HHDC);
    }

    @Override
    public String load(FlowReader reader, FileLoad load) throws IOException {
        return new Load(reader, load).run();
    }

    private static final class Load {
        private final FlowReader reader;
        private final FileLoad load;
        private final ConsumptionStore store;
        private final ConsumptionVersion.Delivery delivery;
        private final DaySummaryStore summaries;
        private final DayValuesBuilder builder = new DayValuesBuilder();
        private final SortedSet<LocalDate> days = new TreeSet<>();
        private String mpan = "";
        private String quantity = "";
        private String supplier = "";
        private @Nullable LocalDate day;
        private long line;
        private long loaded;

        Load(FlowReader reader, FileLoad load) {
            this.reader = reader;
            this.load = load;
            this.store = new ConsumptionStore(load.tx().sql());
            this.summaries = new DaySummaryStore(load.tx().sql());
            this.delivery = ConsumptionVersion.Delivery.of(load.file(), reader.header());
        }

        String run() throws IOException {
            store.add(delivery, load.tx().entry());
            while (reader.next()) {
                switch (reader.group()) {
                    case "103", "65L" ->
                        builder.add(
                                reader.character(FlowItem.ACTUAL_OR_ESTIMATED),
                                reader.number(FlowItem.PERIOD_CONSUMPTION, 3, DayValues.MAX_WH));
                    case "102" -> {
                        endDay();
                        day = reader.date(FlowItem.SETTLEMENT_DATE);
                        line = reader.line();
                    }
                    case "101" -> {
                        endDay();
                        mpan = reader.text(FlowItem.MPAN_CORE);
                        quantity = reader.text(FlowItem.MEASUREMENT_QUANTITY);
                        supplier = reader.text(FlowItem.SUPPLIER_ID);
                    }
                    default -> endDay();
                }
            }
            endDay();
            store.addDays(days, load.tx().entry());
            summaries.flush(load.tx().entry());
            return Words.count(loaded, "Metering System day")
                    + (days.isEmpty() ? "" : " " + new DateRange(days.first(), days.last()));
        }

        private void endDay() {
            LocalDate ended = day;
            day = null;
            if (ended != null) {
                builder.finish(mpan, ended, line, load)
                        .ifPresentOrElse(
                                values -> {
                                    ConsumptionVersion version = new ConsumptionVersion(
                                            Long.parseLong(mpan),
                                            ended,
                                            quantity,
                                            new ParticipantId(supplier),
                                            delivery,
                                            line,
                                            values);
                                    store.add(version, load.tx().entry());
                                    summaries.add(version, load.tx().entry());
                                    days.add(ended);
                                    loaded++;
                                },
                                () -> RefusedDayStore.add(load, line, ended, mpan, quantity));
            }
        }
    }
}
