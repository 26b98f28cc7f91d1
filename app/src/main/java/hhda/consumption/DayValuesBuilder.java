package hhda.consumption;

import hhda.exchange.FileLoad;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gathers a day's values as they are read, and judges whether the day can be loaded. */
public final class DayValuesBuilder {
    private final long[] wh = new long[SettlementDay.MAX_PERIODS];
    private final byte[] flags = new byte[SettlementDay.MAX_PERIODS];
    private final Map<LocalDate, Integer> periodsOfDay = new HashMap<>();
    private int count;
    private int negatives;
    private char unknownFlag;

    public void add(char flag, long value) {
        int index = DayValues.FLAGS.indexOf(flag);
        unknownFlag = index < 0 ? flag : unknownFlag;
        negatives += value < 0 ? 1 : 0;
        if (count < wh.length) {
            wh[count] = value;
            flags[count] = (byte) index;
        }
        count++;
    }

    /** Lists what is wrong with the day, gives its values unless it is refused, and starts afresh. */
    public Optional<DayValues> finish(String mpan, LocalDate day, long line, FileLoad load) {
        int periods = periodsOfDay.computeIfAbsent(day, date -> new SettlementDay(date).periods());
        Optional<String> invalid = Mpan.fault(mpan);
        Optional<DayValues> values = Optional.empty();
        if (invalid.isPresent()) {
            load.failure(
                    "invalid-mpan",
                    line,
                    mpan,
                    name(mpan, day) + " was refused: the MPAN is not valid, because " + invalid.get());
        } else if (count > periods) {
            load.failure(
                    "too-many-values",
                    line,
                    mpan,
                    name(mpan, day) + " was refused: it has " + count + " values, and the day has " + periods
                            + " periods");
        } else if (unknownFlag != 0) {
            load.failure(
                    "invalid-flag",
                    line,
                    mpan,
                    name(mpan, day) + " was refused: the flag '" + unknownFlag + "' is not A, E or C");
        } else {
            if (count < periods) {
                load.warning(
                        "too-few-values",
                        line,
                        mpan,
                        name(mpan, day) + " has values for only the first " + count + " of " + periods + " periods");
            }
            if (negatives > 0) {
                load.warning(
                        "negative-value",
                        line,
                        mpan,
                        name(mpan, day) + " has " + Words.count(negatives, "negative value"));
            }
            values = Optional.of(new DayValues(Arrays.copyOf(wh, count), Arrays.copyOf(flags, count)));
        }
        count = 0;
        negatives = 0;
        unknownFlag = 0;
        return values;
    }

    private static String name(String mpan, LocalDate day) {
        return mpan + " on " + Dates.show(day);
    }
}
