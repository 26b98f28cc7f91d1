package hhda.ordinary;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Mdd;
import hhda.testing.Sample;
import hhda.testing.SmallMarket;
import hhda.testing.Zips;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past each limit of the manual, a file is refused by name within a 256 MB heap. */
class LimitsTest {
    private static final String HEAP = "256m";
    private static final int SIZE_IN_DIRECTORY = 24;

    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void workspace() {
        bench = Bench.withMdd(scratch);
    }

    private static Path sparse(Path file, long size, byte[] start, byte[] end) throws IOException {
        try (SeekableByteChannel out = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.wrap(start));
            out.position(size - end.length).write(ByteBuffer.wrap(end));
        }
        return file;
    }

    private static Path tooLarge(Path folder) throws IOException {
        return sparse(folder.resolve("large"), 2_000_000_001L, new byte[0], new byte[1]);
    }

    /** A zip whose directory gives each entry a size. */
    private static byte[] claiming(int entries, int size) throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(
                        of(entries, Zips.bytes(SmallMarket.usualData().text())))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < zip.limit() - 4; at++) {
            if (zip.getInt(at) == 0x02014b50) {
                zip.putInt(at + SIZE_IN_DIRECTORY, size);
            }
        }
        return zip.array();
    }

    private static byte[] of(int entries, byte[] content) throws IOException {
        return Zips.of(
                IntStream.range(0, entries).boxed().collect(Collectors.toMap(each -> "e" + each, each -> content)));
    }

    /** The closing record of a zip with a directory larger than the heap, as one of millions of entries has. */
    private static Path vastDirectory(Path file, int directory) throws IOException {
        ByteBuffer end = ByteBuffer.allocate(22)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0x06054b50)
                .putInt(12, directory)
                .putInt(16, 4);
        return sparse(file, directory + 26L, new byte[] {'P', 'K', 3, 4}, end.array());
    }

    /** Writes files that are each past one limit, and gives what must be said of each. */
    private static Map<String, String> pastLimits(Path folder) throws IOException {
        Files.write(folder.resolve("one.zip"), claiming(1, 2_000_000_001));
        Files.write(folder.resolve("all.zip"), claiming(3, 1_500_000_000));
        Files.write(folder.resolve("lying.zip"), claiming(1, 10));
        Files.write(folder.resolve("many.zip"), of(10_001, new byte[0]));
        Files.write(folder.resolve("zip64.zip"), of(70_000, new byte[0]));
        vastDirectory(folder.resolve("list.zip"), 10_000_001);
        Files.writeString(
                folder.resolve("line"),
                SmallMarket.data().add("1".repeat(32_768)).text());
        return Map.of(
                "one.zip", "it unzips to more than 2 GB in one file",
                "all.zip", "or 4 GB in all",
                "lying.zip", "is larger than it claims",
                "many.zip", "it has more than 10,000 entries",
                "zip64.zip", "it has more than 10,000 entries",
                "list.zip", "its list of entries is larger than 10 MB",
                "line", "the line is longer than 32,768 bytes");
    }

    @Test
    void theInboxAndReceiveRefuseEachAndLoadTheRest() throws IOException, InterruptedException {
        Path inbox = bench.folder.resolve("inbox");
        Path in = Files.createDirectory(scratch.resolve("in"));
        Map<String, String> causes = new HashMap<>(pastLimits(in));
        Files.write(in.resolve("deep.zip"), of(1, of(1, of(1, of(1, new byte[1])))));
        sparse(in.resolve("table"), 50_000_001, Zips.bytes(Bench.ROLES), new byte[1]);
        Files.writeString(
                in.resolve("rows"),
                IntStream.rangeClosed(0, 250_000)
                        .mapToObj(row -> Integer.toString(row, 36) + ",A name\n")
                        .collect(Collectors.joining("", "Market Participant ID,Market Participant Name\n", "")));
        Files.writeString(
                in.resolve("faults"),
                SmallMarket.data()
                        .day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 500, "A|x")
                        .text());
        causes.putAll(Map.of(
                "deep.zip", "nested more than 3 deep",
                "table", "cannot be larger than 50 MB",
                "rows", "cannot have more than 250,000 rows",
                "faults", "Reading stopped after 100 faults"));
        Files.move(in.resolve("many.zip"), inbox.resolve("many.zip"));
        Files.writeString(inbox.resolve("sound"), SmallMarket.usualData().text());
        Files.write(inbox.resolve("Thumbs.db"), new byte[9]);
        Files.write(inbox.resolve(".DS_Store"), new byte[9]);
        tooLarge(inbox);

        Bench.Result result = ChildJvm.run(bench, HEAP, "receive", in.toString());

        assertThat(result.status()).as(result.err()).isEqualTo(1);
        causes.forEach((name, cause) -> assertThat(result.err().lines())
                .anyMatch(line -> line.startsWith(name + " is in error") && line.contains(cause), name + ": " + cause));
        assertThat(result.err())
                .contains(
                        "large stays in the inbox: it is larger than 2 GB",
                        "1 file loaded and " + causes.size() + " files in error")
                .doesNotContain("Thumbs", "DS_Store");
        assertThat(bench.run("receive", inbox.resolve("large").toString()).err())
                .contains("is larger than 2 GB. Nothing was taken in.");
    }

    @Test
    void inspectRefusesEach() throws IOException, InterruptedException {
        Map<String, String> causes = new HashMap<>(pastLimits(scratch));
        causes.put(tooLarge(scratch).getFileName().toString(), "is larger than 2 GB");
        causes.forEach((name, cause) -> {
            Bench.Result result = bench.run("inspect", scratch.resolve(name).toString());
            assertThat(result.status()).as(name).isEqualTo(name.equals("line") ? 1 : 2);
            assertThat(result.err() + result.out()).contains(cause);
        });

        Bench.Result result = ChildJvm.run(
                bench,
                HEAP,
                "inspect",
                vastDirectory(scratch.resolve("vast.zip"), 1_000_000_000).toString());

        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains("its list of entries is larger than 10 MB");
    }

    @Test
    void noNameOrHeaderSteersAPathOrBreaksANotice() throws IOException {
        String flow = Mdd.complete(1, "MAP|toolong|A|").text();
        Path zip = Files.write(
                scratch.resolve("in.zip"),
                Zips.of(Map.of(
                        "../../up",
                        Zips.bytes(flow.replace("0000000001", "../../id")),
                        scratch.resolve("absolute").toString(),
                        Zips.bytes(flow.replace("U|CAPG", "U|../x")),
                        "..\\..\\back",
                        Zips.bytes(flow.replace("D0269004", "../../x")),
                        "a|b\r\nTo:     EVIL",
                        Zips.bytes(flow))));
        List<Path> before = DiskFiles.list(scratch);

        assertThat(bench.run("receive", zip.toString()).err()).contains("4 files in error");

        assertThat(DiskFiles.list(scratch)).isEqualTo(before);
        try (Stream<Path> all = Files.walk(scratch)) {
            assertThat(all.map(path -> path.getFileName().toString()))
                    .doesNotContain("up", "absolute", "back", "id", "x");
        }
        assertThat(bench.sent("P0035_CAPG_file"))
                .hasSize(2)
                .allSatisfy(page -> assertThat(page.lines().filter(line -> line.startsWith("To:")))
                        .hasSize(1));
    }

    @Test
    void aUsersWordsCannotBreakAFlow() {
        bench.receive(Sample.of("D0153").file());

        assertThat(bench.run("request", "reject", "1", "--code", "|", "--reason", "No")
                        .err())
                .contains("is not a rejection code");
        bench.ok("request", "reject", "1", "--reason", "No|contract\r\nZPT|1|");

        assertThat(Bench.body(bench.sent("D0261").get(0))).containsExactly("761|" + Sample.MPAN + "|CON1|20260701|Z|");
    }
}
