package hhda.exchange;

import hhda.market.Participant;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt about a file as it was taken in.
 *
 * @param member its entry in the stored file, if it came in a zip
 * @param instructions whether it is an instruction file in this workspace's market
 * @param flow such as D0209, MDD for a table, or IMPORT for one that was imported; null if it has no readable header
 * @param mddVersion the version that an MDD table came with, if it came with one
 */
public record FileArrival(
        String name,
        String stored,
        @Nullable String member,
        String sha256,
        long size,
        @Nullable String flow,
        @Nullable Participant source,
        @Nullable Long sequence,
        boolean instructions,
        @Nullable Instant created,
        Instant delivered,
        @Nullable Long mddVersion) {
    public static final String MDD = "MDD";
    public static final String IMPORT = "IMPORT";
    public static final String INSTRUCTIONS = "D0209";

    /** The source whose strict numbering this file belongs to, if it is an instruction file. */
    public Optional<Participant> instructionSource() {
        return instructions ? Optional.ofNullable(source) : Optional.empty();
    }

    /** Whether it holds rows and columns, and so has no groups or items. */
    public boolean isTable() {
        return MDD.equals(flow) || IMPORT.equals(flow);
    }

    /** A workbook is a zip that is kept whole. */
    public boolean isWorkbook() {
        return isTable() && member == null && stored.endsWith(".zip");
    }

    /** The file as an analyst would name it: "File 14 from LOND". */
    public String title() {
        return source == null || sequence == null ? name : "File " + sequence + " from " + source.id();
    }
}
