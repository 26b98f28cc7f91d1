package hhda.standing.losses;

import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.ProcessingStage;
import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.LossClassId;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.store.Ledger;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Loads D0265, a distributor's loss factors. A file replaces only the classes and days that it holds. */
public final class LossFactorLoader implements FlowHandler {
    public static final String FLOW = "D0265";
    private static final int MAX_THOUSANDTHS = 99_999;

    @Override
    public String flow() {
        return FLOW;
    }

    @Override
    public ProcessingStage stage() {
        return ProcessingStage.STANDING;
    }

    @Override
    public Set<MarketRole> senders() {
        return Set.of(MarketRole.DISTRIBUTOR);
    }

    @Override
    public String load(FlowReader reader, FileLoad load) throws IOException {
        return new Load(reader, load).run();
    }

    private static final class Load {
        private final FlowReader reader;
        private final FileLoad load;
        private final StandingData standing;
        private final LossFactorStore store;
        private final Set<String> classes = new HashSet<>();
        private final SortedMap<LocalDate, Integer> days = new TreeMap<>();
        private final Map<LocalDate, Integer> periodsOfDay = new HashMap<>();
        private final ByteBuffer factors = ByteBuffer.allocate(SettlementDay.MAX_PERIODS * Integer.BYTES);
        private String distributor = "";
        private @Nullable LossClassId lossClass;
        private @Nullable LocalDate day;
        private @Nullable DateRange covered;
        private long classLine;
        private long dayLine;
        /** A bit for each period given; bit 0 marks one that is repeated or out of range. */
        private long given;

        Load(FlowReader reader, FileLoad load) {
            this.reader = reader;
            this.load = load;
            this.standing = StandingData.read(load.tx().sql(), Ledger.NOW);
            this.store = new LossFactorStore(load.tx().sql());
        }

        String run() throws IOException {
            while (reader.next()) {
                switch (reader.group()) {
                    case "SPL" ->
                        period(reader.wholeNumber(FlowItem.SETTLEMENT_PERIOD), (int)
                                reader.number(FlowItem.LOSS_FACTOR, 3, MAX_THOUSANDTHS));
                    case "SDT" -> {
                        endDay();
                        day = reader.date(FlowItem.SETTLEMENT_DATE);
                        dayLine = reader.line();
                    }
                    case "LLF" -> startClass();
                    default -> startDistributor();
                }
            }
            endClass();
            if (covered == null) {
                return "no loss factors";
            }
            for (String id : standing.lossClassesOf(new ParticipantId(distributor), covered)) {
                if (!classes.contains(id)) {
                    load.failure(
                            "class-missing",
                            null,
                            null,
                            "MDD has class " + distributor + "/" + id + ", but the file has no factors for it");
                }
            }
            return "loss factors for " + Words.count(classes.size(), "class") + " of " + distributor + " " + covered;
        }

        private void period(long period, int factor) {
            if (period < 1 || period > SettlementDay.MAX_PERIODS || (given & (1L << period)) != 0) {
                given |= 1;
                return;
            }
            given |= 1L << period;
            factors.putInt((int) (period - 1) * Integer.BYTES, factor);
        }

        private void startDistributor() {
            distributor = reader.text(FlowItem.DISTRIBUTOR_ID);
            if (!distributor.equals(reader.header().from().id().text())) {
                reader.reject(
                        FlowItem.DISTRIBUTOR_ID,
                        "the factors are " + distributor + "'s, but the file is from "
                                + reader.header().from().id());
            }
        }

        private void startClass() {
            endClass();
            if (distributor.isEmpty()) {
                reader.reject(
                        FlowItem.LOSS_CLASS_ID, "the class comes before the DIS record that names its distributor");
            }
            lossClass = new LossClassId(new ParticipantId(distributor), reader.text(FlowItem.LOSS_CLASS_ID));
            classLine = reader.line();
        }

        private void endDay() {
            if (day == null) {
                return;
            }
            int periods = periodsOfDay.computeIfAbsent(day, date -> new SettlementDay(date).periods());
            if (given != (1L << (periods + 1)) - 2) {
                load.failure(
                        "day-incomplete",
                        dayLine,
                        null,
                        "class " + lossClass + " on " + Dates.show(day) + " must have periods 1 to " + periods
                                + " once each, so that day was not loaded");
            } else if (days.put(
                            day,
                            store.profileOf(
                                    factors.slice(0, periods * Integer.BYTES),
                                    load.tx().entry()))
                    != null) {
                load.warning(
                        "day-repeated",
                        dayLine,
                        null,
                        "class " + lossClass + " has " + Dates.show(day) + " twice, and the later stands");
            }
            day = null;
            given = 0;
        }

        private void endClass() {
            endDay();
            LossClassId id = lossClass;
            if (id == null || days.isEmpty()) {
                return;
            }
            // Such factors are kept all the same: no run can use them until MDD has the class, and then it needs them.
            List<LocalDate> unknown = days.keySet().stream()
                    .filter(date -> !standing.has(StandingKind.LOSS_CLASS, id.toString(), DateRange.on(date)))
                    .toList();
            if (!unknown.isEmpty()) {
                load.failure(
                        "class-unknown",
                        classLine,
                        null,
                        "MDD does not have class " + id + " on " + Words.count(unknown.size(), "day") + " "
                                + new DateRange(unknown.get(0), unknown.get(unknown.size() - 1)));
            }
            store.add(
                    id,
                    days,
                    reader.header().created(),
                    load.file().id(),
                    load.tx().entry());
            classes.add(id.id());
            covered = covered == null
                    ? new DateRange(days.firstKey(), days.lastKey())
                    : new DateRange(
                            Collections.min(List.of(covered.from(), days.firstKey())),
                            Collections.max(List.of(covered.to(), days.lastKey())));
            days.clear();
        }
    }
}
