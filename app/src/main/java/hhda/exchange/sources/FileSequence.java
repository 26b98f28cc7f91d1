package hhda.exchange.sources;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** HH 2.4.1, NHH 3.4.1, BSCP503 4.1: the rules of one source's file numbers, over all the instruction files held from it. */
public record FileSequence(InstructionSource source, List<ReceivedFile> files) {
    /** Lowest number first. A file whose number cannot be read comes before them all. */
    public static final Comparator<ReceivedFile> BY_NUMBER =
            Comparator.comparing(file -> file.arrival().sequence(), Comparator.nullsFirst(Comparator.naturalOrder()));

    private static final int MAX_GAP_SHOWN = 3;

    /** Consecutive numbers with no file. */
    public record Gap(long first, long last) {
        @Override
        public String toString() {
            if (first == last) {
                return Long.toString(first);
            }
            return first + (last == first + 1 ? " and " : " to ") + last;
        }
    }

    /** One place on the strip of numbers: the files that bear a number, or a gap. */
    public record Slot(Gap numbers, List<ReceivedFile> files) {
        public boolean isDuplicate() {
            return files.stream()
                            .filter(file -> file.area() != FileArea.CORRUPT)
                            .count()
                    > 1;
        }
    }

    /** The files in receipt, in order of number. */
    public List<ReceivedFile> waiting() {
        return files.stream()
                .filter(file -> file.area() == FileArea.RECEIPT)
                .sorted(BY_NUMBER)
                .toList();
    }

    /** The other files outside the corrupt area that bear this file's number. */
    public List<ReceivedFile> twins(ReceivedFile file) {
        return files.stream()
                .filter(other -> other.id() != file.id()
                        && other.area() != FileArea.CORRUPT
                        && other.arrival().sequence() != null
                        && other.arrival().sequence().equals(file.arrival().sequence()))
                .toList();
    }

    /** The highest number below a given one that is in the valid or error area, or that comes before the start. */
    private long heldBelow(long number) {
        return files.stream()
                .filter(file -> file.area() == FileArea.VALID || file.area() == FileArea.ERROR)
                .flatMapToLong(file -> number(file).stream())
                .filter(held -> held < number)
                .reduce(source.firstFile() - 1, Math::max);
    }

    /** HH 2.4.1: a file is next when the one before it is in the valid or error area. */
    public boolean isNext(ReceivedFile file) {
        Long number = file.arrival().sequence();
        return number != null && number == heldBelow(number) + 1;
    }

    public long nextExpected() {
        return heldBelow(Long.MAX_VALUE) + 1;
    }

    /** The numbers that must still arrive before a file can be processed. One with no number waits for nothing. */
    public List<Gap> missingBefore(ReceivedFile file) {
        Long number = file.arrival().sequence();
        return number == null ? List.of() : missingBefore(number);
    }

    private List<Gap> missingBefore(long number) {
        List<Gap> gaps = new ArrayList<>();
        long next = heldBelow(number) + 1;
        for (long present : LongStream.concat(
                        waiting().stream().flatMapToLong(file -> number(file).stream()), LongStream.of(number))
                .filter(n -> n <= number)
                .sorted()
                .toArray()) {
            if (present > next) {
                gaps.add(new Gap(next, present - 1));
            }
            next = Math.max(next, present + 1);
        }
        return gaps;
    }

    /** Gaps in words: "file 13", "files 2 to 4 and 7". */
    public static String describe(List<Gap> gaps) {
        boolean one = gaps.size() == 1 && gaps.get(0).first() == gaps.get(0).last();
        return (one ? "file " : "files ")
                + Words.list(gaps.stream().map(Gap::toString).toList());
    }

    /** Every number from the start to the highest held, with a long gap as one slot. */
    public List<Slot> strip() {
        List<Slot> slots = new ArrayList<>();
        long next = source.firstFile();
        Map<Long, List<ReceivedFile>> numbered = files.stream()
                .filter(file -> file.arrival().sequence() != null)
                .collect(Collectors.groupingBy(file -> number(file).orElseThrow(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Long, List<ReceivedFile>> held : numbered.entrySet()) {
            long number = held.getKey();
            if (number - next > MAX_GAP_SHOWN) {
                slots.add(new Slot(new Gap(next, number - 1), List.of()));
            } else {
                LongStream.range(next, number)
                        .forEach(missing -> slots.add(new Slot(new Gap(missing, missing), List.of())));
            }
            slots.add(new Slot(new Gap(number, number), held.getValue()));
            next = Math.max(next, number + 1);
        }
        return slots;
    }

    /** Empty if the file's number cannot be read. */
    public static OptionalLong number(ReceivedFile file) {
        Long number = file.arrival().sequence();
        return number == null ? OptionalLong.empty() : OptionalLong.of(number);
    }
}
