package hhda.testing;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A gateway's two folders, and a market with one Metering System whose run writes two files. */
public record Gateway(Path in, Path out) {
    public static final String[] RUN = {"aggregate", "--date", "2026-06-15", "--code", "SF"};

    /** Makes the folders in a share, and gives them to a workspace. */
    public static Gateway of(Bench bench, Path share) throws IOException {
        Gateway gateway = new Gateway(
                Files.createDirectories(share.resolve("in")), Files.createDirectories(share.resolve("out")));
        bench.ok("set", "inbox-folder", gateway.in().toString(), "--reason", "Our gateway");
        bench.ok("set", "outbox-folder", gateway.out().toString(), "--reason", "Our gateway");
        return gateway;
    }

    public static Bench market(Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"),
                Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.0"));
        return bench;
    }

    /** A sound flow that differs for each day of May. */
    public static String flow(int day) {
        return Flow.of("D0036001", "C|COLA")
                .day(Flow.mpan(12, 1), "AI", "SUPA", Integer.toString(20260500 + day), 48, "A|1.0")
                .text();
    }

    /** Everything in a folder, hidden or not. */
    public static List<String> names(Path folder) throws IOException {
        return DiskFiles.list(folder).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    /** Takes the files that a gateway would see, as their names with their text. */
    public Map<String, String> collect() throws IOException {
        Map<String, String> taken = new TreeMap<>();
        for (Path file : DiskFiles.list(out)) {
            if (Files.isRegularFile(file)) {
                taken.put(file.getFileName().toString(), Files.readString(file));
                Files.delete(file);
            }
        }
        return taken;
    }
}
