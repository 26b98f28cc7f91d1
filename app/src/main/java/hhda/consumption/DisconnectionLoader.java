package hhda.consumption;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.SettlementDay;
import hhda.market.Words;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads D0375. A collector's gives the energy that a demand control event cut off. The SVAA's lists Metering Systems
 * that were under a reserve (Non-BM STOR) instruction (BSC Section S 9.3.1), and is only recorded.
 */
public final class DisconnectionLoader implements FlowHandler {
    private static final Duration LONGEST_EVENT = Duration.ofDays(31);

    @Override
    public String flow() {
        return "D0375";
    }

    @Override
    public ProcessingStage stage() {
        return ProcessingStage.OTHER;
    }

    @Override
    public Set<MarketRole> senders() {
        return Set.of(MarketRole.HHDC, MarketRole.SVAA);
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
        private final boolean fromCollector;
        private final DayValuesBuilder builder = new DayValuesBuilder();
        private final Set<String> events = new LinkedHashSet<>();
        private final Set<LocalDate> days = new HashSet<>();
        private Disconnection.@Nullable Event event;
        private List<String> system = List.of();
        private @Nullable LocalDate day;
        private long line;
        private long loaded;

        Load(FlowReader reader, FileLoad load) {
            this.reader = reader;
            this.load = load;
            this.store = new ConsumptionStore(load.tx().sql());
            this.delivery = ConsumptionVersion.Delivery.of(load.file(), reader.header());
            this.fromCollector = reader.header().from().role().equals(MarketRole.HHDC);
        }

        String run() throws IOException {
            store.add(delivery, load.tx().entry());
            while (reader.next()) {
                if (reader.group().equals("64K")) {
                    builder.add('E', reader.number(FlowItem.DISCONNECTION_VOLUME, 3, DayValues.MAX_WH));
                    continue;
                }
                endDay();
                switch (reader.group()) {
                    case "61K" -> startEvent();
                    case "62K" -> startSystem();
                    default -> {
                        day = reader.date(FlowItem.SETTLEMENT_DATE);
                        line = reader.line();
                    }
                }
            }
            endDay();
            store.addDays(days, load.tx().entry());
            String systemDays = Words.count(loaded, "Metering System day");
            String during = " in " + Words.list(List.copyOf(events));
            return fromCollector
                    ? "disconnection volumes for " + systemDays + during
                    : "the SVAA's list of " + systemDays + " under a reserve instruction" + during
                            + ", for which no volumes are expected";
        }

        private void startEvent() {
            event = new Disconnection.Event(
                    reader.text(FlowItem.EVENT_ID),
                    reader.instant(FlowItem.EVENT_START),
                    reader.instant(FlowItem.EVENT_END));
            events.add(event.id());
            if (event.end().isBefore(event.start())
                    || event.end().isAfter(event.start().plus(LONGEST_EVENT))) {
                reader.reject(FlowItem.EVENT_END, "an event must end after it starts, and within 31 days");
            }
        }

        private void startSystem() {
            String mpan = reader.text(FlowItem.MPAN_CORE);
            system = List.of(mpan, reader.text(FlowItem.MEASUREMENT_QUANTITY), reader.text(FlowItem.SUPPLIER_ID));
            if (fromCollector) {
                return;
            }
            Disconnection.Event during = Objects.requireNonNull(event);
            Mpan.fault(mpan)
                    .ifPresentOrElse(
                            fault -> load.failure("invalid-mpan", reader.line(), mpan, mpan + " was refused: " + fault),
                            () -> during.days().forEach(date -> {
                                store.add(
                                        new Disconnection(during, Long.parseLong(mpan), null),
                                        date,
                                        reader.line(),
                                        load.tx().entry());
                                loaded++;
                            }));
        }

        private void endDay() {
            LocalDate ended = day;
            day = null;
            if (ended == null) {
                return;
            }
            Optional<DayValues> values = builder.finish(system.get(0), ended, line, load);
            if (fromCollector && values.isPresent()) {
                addVolumes(ended, values.get());
            } else if (fromCollector) {
                RefusedDayStore.add(load, line, ended, system.get(0), system.get(1));
            }
        }

        private void addVolumes(LocalDate date, DayValues values) {
            Disconnection.Event during = Objects.requireNonNull(event);
            long mpan = Long.parseLong(system.get(0));
            during.describeVolumesOutside(new SettlementDay(date), values::wh, values.size())
                    .ifPresent(outside -> load.warning("outside-event", line, system.get(0), mpan + " has " + outside));
            ConsumptionVersion volumes = new ConsumptionVersion(
                    mpan, date, system.get(1), new ParticipantId(system.get(2)), delivery, line, values);
            store.add(
                    new Disconnection(during, mpan, volumes),
                    date,
                    line,
                    load.tx().entry());
            days.add(date);
            loaded++;
        }
    }
}
