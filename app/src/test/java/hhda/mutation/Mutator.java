package hhda.mutation;

import hhda.flow.FaultyFile;
import hhda.flow.FlowReader;
import hhda.flow.LineReader;
import hhda.flow.layout.FlowCatalogue;
import hhda.testing.Envelopes;
import hhda.testing.Flow;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Spoils valid input at random. The same seed gives the same changes. */
final class Mutator {
    private static final List<String> DATES = List.of(
            "00010101",
            "18471201",
            "19700101",
            "20251231",
            "20260101",
            "20260329",
            "20260614",
            "20260615",
            "20260616",
            "20261025",
            "20280229",
            "20260230",
            "99991231");
    private static final List<String> TIMES = List.of(
            "00010101000000",
            "99991231235959",
            "20260615000000",
            "20260615235959",
            "+9999999990101000000",
            "00000101000000");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "0",
            "-1",
            "a b",
            "é",
            "A",
            "E",
            "T",
            "F",
            "R",
            "X",
            "AE",
            "RI",
            "SUPB",
            "COLB",
            "OTHR",
            "ZZZZ",
            "supa",
            "_A",
            "_Z",
            "HH01",
            "HH02",
            "HH07",
            "HH08",
            "NH01",
            "NH08",
            "NH09",
            "'\"",
            "%s$1\\",
            "../x",
            "\t",
            "=1+1",
            "9".repeat(40),
            "x".repeat(300));
    private static final List<String> CORES = List.of(
            Flow.mpan(12, 1),
            Flow.mpan(12, 2),
            Flow.mpan(12, 9),
            Flow.mpan(13, 1),
            Flow.mpan(77, 1),
            Flow.mpan(99, 1),
            "0",
            "9999999999999",
            "0000000000000");
    private static final List<String> JSON = List.of(
            "null",
            "[]",
            "{}",
            "[null]",
            "true",
            "7",
            "\"\"",
            "\"0-*\"",
            "\"0-1\"",
            "\"1\"",
            "\"2-1\"",
            "\"periods\"",
            "\"DATE\"",
            "\"CHAR(0)\"",
            "\"CHAR(99)\"",
            "\"CHAR\"",
            "\"NUM(18)\"",
            "\"±NUM(18,1)\"",
            "\"NUM(2,9)\"",
            "\"NUM(9,6)\"",
            "\"BOOLEAN\"",
            "\"optional\"",
            "\"empty\"",
            "\"ZPT\"",
            "\"101\"",
            "\"J0073\"",
            "\"J0003\"");
    private static final Pattern JSON_VALUE =
            Pattern.compile("(?<=: )(\"[^\"]*\"|true|\\[[^\\[\\]]*])|\\{\"item[^{}]*},?");

    private static final Pattern NUMBERED = Pattern.compile("^(ZPI|ZIN|44C|13I|733|MDD|MDP)\\|[^|]*");

    private final Random random;

    Mutator(long seed) {
        // Random's first draws from neighbouring seeds are alike.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** The seeds to try: {@code -Dhhda.mutations=N} tries N times as many, and {@code -Dhhda.seed=S} only one. */
    static LongStream seeds(int count) {
        Long only = Long.getLong("hhda.seed");
        return only == null ? LongStream.range(0, count * Long.getLong("hhda.mutations", 1)) : LongStream.of(only);
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Mostly with its counts and checksum right, so that the handler is reached. */
    byte[] flow(Flow flow) {
        String header = Envelopes.header(flow);
        String text = Envelopes.wrap(
                random.nextBoolean(),
                oneIn(15) ? field(header, "|", 0) : header,
                records(Envelopes.records(flow), "|"));
        return oneIn(8) ? bytes(Zips.bytes(text)) : Zips.bytes(text);
    }

    /** A change that the reader passes and that keeps the numbering, so that it is left to the rules and the run. */
    byte[] readableFlow(Flow flow) throws IOException {
        List<String> valid = Envelopes.records(flow);
        while (true) {
            List<String> records = records(valid, "|");
            byte[] bytes = Zips.bytes(Envelopes.wrap(random.nextBoolean(), Envelopes.header(flow), records));
            if (numbering(records).equals(numbering(valid)) && isReadable(bytes)) {
                return bytes;
            }
        }
    }

    private static List<String> numbering(List<String> records) {
        return records.stream()
                .flatMap(record -> NUMBERED.matcher(record).results().map(MatchResult::group))
                .toList();
    }

    private static boolean isReadable(byte[] bytes) throws IOException {
        try (LineReader lines = new LineReader(new ByteArrayInputStream(bytes))) {
            FlowReader reader = new FlowReader(lines, FlowCatalogue.builtIn());
            boolean more = true;
            while (more) {
                more = reader.next();
            }
            return true;
        } catch (FaultyFile faulty) {
            return false;
        }
    }

    List<String> records(List<String> valid, String separator) {
        List<String> records = new ArrayList<>(valid);
        for (int edits = oneIn(3) ? 3 : 1; edits > 0 && !records.isEmpty(); edits--) {
            int at = place(records);
            int other = place(records);
            switch (random.nextInt(10)) {
                case 0 -> records.remove(at);
                case 1 -> records.add(at, records.get(at));
                case 2 -> Collections.swap(records, at, other);
                case 3 ->
                    records.addAll(
                            Math.max(at, other),
                            List.copyOf(records.subList(Math.min(at, other), Math.max(at, other))));
                case 4 -> {
                    String before = records.get(at);
                    String after = field(before, separator, separator.equals("|") ? 1 : 0);
                    records.replaceAll(record -> record.equals(before) ? after : record);
                }
                default -> records.set(at, field(records.get(at), separator, separator.equals("|") ? 1 : 0));
            }
        }
        return records;
    }

    /** Each kind of record is as likely as another, or a day's 48 periods would take nearly every change. */
    private int place(List<String> records) {
        String code = any(records.stream().map(Mutator::code).distinct().toList());
        return any(IntStream.range(0, records.size())
                .filter(at -> code(records.get(at)).equals(code))
                .boxed()
                .toList());
    }

    private static String code(String record) {
        return record.substring(0, Math.min(3, record.length()));
    }

    private String field(String record, String separator, int first) {
        String[] fields = record.split(Pattern.quote(separator), -1);
        if (fields.length > first) {
            int at = first + random.nextInt(fields.length - first);
            fields[at] = value(fields[at]);
        }
        return String.join(separator, fields);
    }

    private String value(String old) {
        if (oneIn(6)) {
            return any(WORDS);
        }
        if (old.isEmpty() || old.matches("[0-9]{8}|../../....")) {
            return any(DATES);
        }
        if (old.matches("[0-9]{13,14}")) {
            return any(old.length() == 13 ? CORES : TIMES);
        }
        if (old.matches("[0-9.]+")) {
            String decimals = old.replaceFirst("^[0-9]*", "").replaceAll("[0-9]", "9");
            return oneIn(4)
                    ? any(List.of("0", "1", "2", "49", "51"))
                    : (oneIn(6) ? "-" : "") + "9".repeat(1 + random.nextInt(oneIn(3) ? 17 : 6)) + decimals;
        }
        List<String> fitting =
                WORDS.stream().filter(word -> word.length() <= old.length()).toList();
        return any(fitting);
    }

    byte[] bytes(byte[] valid) {
        byte[] bytes = valid.clone();
        if (oneIn(5)) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length + 8));
        }
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (int) any(List.of(0, 0x1a, 0x7f, 0xff, (int) '"', (int) '|', (int) '\n', random.nextInt(256)));
        }
        return bytes;
    }

    byte[] layout(String json) {
        if (oneIn(8)) {
            return bytes(Zips.bytes(json));
        }
        MatchResult value = any(JSON_VALUE.matcher(json).results().toList());
        String now =
                value.group().startsWith("{") ? any(List.of("", "null,", value.group() + value.group())) : any(JSON);
        return Zips.bytes(json.substring(0, value.start()) + now + json.substring(value.end()));
    }
}
