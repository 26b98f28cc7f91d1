package hhda.consumption;

import hhda.exchange.FlowHandler;
import hhda.exchange.Loading;
import hhda.exchange.Stage;
import hhda.flow.FlowReader;
import hhda.market.DateRange;
import hhda.market.Role;
import hhda.market.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Loads D0036 and D0380, which differ only in their precision. */
public record ConsumptionFiles(String flow) implements FlowHandler {
    @Override
    public Stage stage() {
        return Stage.OTHER;
    }

    @Override
    public Set<Role> senders() {
        return Set.of(Role.HHDC);
    }

    @Override
    public String load(FlowReader reader, Loading loading) throws IOException {
        return new Load(reader, loading).run();
    }

    private static final class Load {
        private final FlowReader reader;
        private final Loading loading;
        private final ConsumptionStore store;
        private final Version.Delivery delivery;
        private final DayBuilder builder = new DayBuilder();
        private final SortedSet<LocalDate> days = new TreeSet<>();
        private String mpan = "";
        private String quantity = "";
        private String supplier = "";
        private @Nullable LocalDate day;
        private long line;
        private long loaded;

        Load(FlowReader reader, Loading loading) {
            this.reader = reader;
            this.loading = loading;
            this.store = new ConsumptionStore(loading.tx().sql());
            this.delivery = Version.Delivery.of(loading.file(), reader.header());
        }

        String run() throws IOException {
            store.add(delivery, loading.tx().entry());
            while (reader.next()) {
                switch (reader.group()) {
                    case "103", "65L" -> builder.add(reader.character(0), reader.number(1, 3, DayValues.MAX_WH));
                    case "102" -> {
                        endDay();
                        day = reader.date(0);
                        line = reader.line();
                    }
                    case "101" -> {
                        endDay();
                        mpan = reader.text(0);
                        quantity = reader.text(1);
                        supplier = reader.text(2);
                    }
                    default -> endDay();
                }
            }
            endDay();
            store.addDays(days, loading.tx().entry());
            return Words.count(loaded, "Metering System day")
                    + (days.isEmpty() ? "" : " " + new DateRange(days.first(), days.last()));
        }

        private void endDay() {
            LocalDate ended = day;
            day = null;
            if (ended != null) {
                builder.finish(mpan, ended, line, loading).ifPresent(values -> {
                    store.add(
                            new Version(Long.parseLong(mpan), ended, quantity, supplier, delivery, line, values),
                            loading.tx().entry());
                    days.add(ended);
                    loaded++;
                });
            }
        }
    }
}
