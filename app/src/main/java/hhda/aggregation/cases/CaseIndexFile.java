package hhda.aggregation.cases;

import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.store.disk.DiskFiles;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Keeps the index of cases for the next window or command. It is packed, because years of days must load in a moment. */
public record CaseIndexFile(Path file, boolean readOnly) {

    /** A later edition of the rules may find other exceptions. Raise the number if the layout or what is at stake changes. */
    private static final String VERSION = "cases 1 " + Edition.LATEST;

    /** Empty if the file is missing, damaged or another ledger's. */
    CaseIndex read(Ledger ledger) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            ByteBuffer in = ByteBuffer.wrap(bytes);
            boolean sound = in.getLong(bytes.length - Long.BYTES) == checksum(bytes, bytes.length - Long.BYTES)
                    && text(in).equals(VERSION)
                    && ledger.get(in.getLong()).map(LedgerEntry::hash).equals(Optional.of(text(in)));
            return sound ? unpack(in) : new CaseIndex();
        } catch (IOException | IndexOutOfBoundsException e) {
            return new CaseIndex();
        }
    }

    private static CaseIndex unpack(ByteBuffer in) {
        CaseIndex index = new CaseIndex();
        index.foundUpTo = in.getLong();
        List<CaseKey> keys = Stream.generate(() -> CaseKey.of(in.getLong()))
                .limit(in.getInt())
                .toList();
        List<CaseParties> parties = Stream.generate(() -> new CaseParties(id(in), id(in), id(in)))
                .limit(in.getInt())
                .toList();
        for (int left = in.getInt(); left > 0; left--) {
            index.found.put(
                    keys.get(in.getInt()),
                    new CaseIndex.Finding(new DateRange(day(in), day(in)), parties.get(in.getInt())));
        }
        for (int left = in.getInt(); left > 0; left--) {
            LocalDate day = day(in);
            long entry = in.getLong();
            CaseDay[] cases = new CaseDay[in.getInt()];
            Arrays.setAll(
                    cases, position -> new CaseDay(keys.get(in.getInt()), day, parties.get(in.getInt()), in.getLong()));
            index.days.put(day, new CaseIndex.DayResult(entry, List.of(cases)));
        }
        return index;
    }

    void write(CaseIndex index, Ledger.Head head) {
        if (readOnly) {
            return;
        }
        DiskFiles.replaceCache(file, out -> out.write(pack(index, head)));
    }

    private static byte[] pack(CaseIndex index, Ledger.Head head) throws IOException {
        Map<CaseKey, Integer> keys = new LinkedHashMap<>();
        Map<CaseParties, Integer> parties = new LinkedHashMap<>();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        DataOutputStream rows = new DataOutputStream(body);
        rows.writeInt(index.found.size());
        for (Map.Entry<CaseKey, CaseIndex.Finding> each : index.found.entrySet()) {
            rows.writeInt(position(keys, each.getKey()));
            rows.writeLong(each.getValue().days().from().toEpochDay());
            rows.writeLong(each.getValue().days().to().toEpochDay());
            rows.writeInt(position(parties, each.getValue().parties()));
        }
        rows.writeInt(index.days.size());
        for (Map.Entry<LocalDate, CaseIndex.DayResult> each : index.days.entrySet()) {
            rows.writeLong(each.getKey().toEpochDay());
            rows.writeLong(each.getValue().entry());
            rows.writeInt(each.getValue().cases().size());
            for (CaseDay day : each.getValue().cases()) {
                rows.writeInt(position(keys, day.key()));
                rows.writeInt(position(parties, day.parties()));
                rows.writeLong(day.wh());
            }
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(whole);
        writeText(out, VERSION);
        out.writeLong(head.entry());
        writeText(out, head.hash());
        out.writeLong(index.foundUpTo);
        out.writeInt(keys.size());
        for (CaseKey key : keys.keySet()) {
            out.writeLong(key.id());
        }
        out.writeInt(parties.size());
        for (CaseParties each : parties.keySet()) {
            for (ParticipantId id : Arrays.asList(each.collector(), each.supplier(), each.other())) {
                out.writeBoolean(id != null);
                writeText(out, id == null ? "" : id.text());
            }
        }
        body.writeTo(out);
        out.writeLong(checksum(whole.toByteArray(), whole.size()));
        return whole.toByteArray();
    }

    private static <T> int position(Map<T, Integer> positions, T value) {
        return positions.computeIfAbsent(value, first -> positions.size());
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static @Nullable ParticipantId id(ByteBuffer in) {
        boolean present = in.get() != 0;
        String text = text(in);
        return present ? new ParticipantId(text) : null;
    }

    private static LocalDate day(ByteBuffer in) {
        return LocalDate.ofEpochDay(in.getLong());
    }
}
