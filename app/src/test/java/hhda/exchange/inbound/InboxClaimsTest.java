package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a kill can leave between the inbox and the ledger, laid out by hand. */
class InboxClaimsTest {
    @TempDir
    Path scratch;

    private Bench bench;
    private Gateway gateway;

    @BeforeEach
    void open() throws IOException {
        bench = Gateway.market(scratch);
        gateway = Gateway.of(bench, scratch.resolve("share"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private void claim(String name, int day) throws IOException {
        write(gateway.in().resolve(".hhda-taking/" + name + "/" + name + ".txt"), Gateway.flow(day));
    }

    /** The market has four files, so the next id is 5. */
    private void note(String name, int id) throws IOException {
        write(bench.folder.resolve("work/gateway/recording/" + name), Integer.toString(id));
    }

    private List<String> takenSince() {
        return bench.rows("files", "name").stream().skip(4).toList();
    }

    @Test
    void eachClaimedFileIsRecordedOnce() throws IOException {
        claim("claimed", 1);
        claim("noted", 2);
        note("noted", 5);
        claim("recorded", 3);
        note("recorded", 4);

        bench.ok("process");

        assertThat(takenSince()).containsExactly("claimed.txt", "noted.txt");
        assertThat(gateway.in()).isEmptyDirectory();
    }

    @Test
    void anotherFileThatTakesItsIdWhileTheShareIsDownDoesNotLoseIt() throws IOException {
        claim("noted", 2);
        note("noted", 5);
        Files.move(gateway.in(), scratch.resolve("away"));
        assertThat(bench.run("receive", bench.file("other.txt", Gateway.flow(9)).toString())
                        .err())
                .contains("Nothing can be taken from the inbox", "cannot be reached");
        assertThat(gateway.in()).doesNotExist();

        Files.move(scratch.resolve("away"), gateway.in());
        bench.ok("process");

        assertThat(takenSince()).containsExactly("other.txt", "noted.txt");
    }

    @Test
    void theInboxIsNotChangedWhileAFileIsHalfTaken() throws IOException {
        claim("claimed", 1);

        assertThat(bench.run("set", "inbox-folder", "workspace", "--reason", "Back")
                        .err())
                .contains("A file is half taken");
        bench.ok("process");
        bench.ok("set", "inbox-folder", "workspace", "--reason", "Back");

        assertThat(takenSince()).containsExactly("claimed.txt");
    }

    @Test
    void whatTheFirstReleaseHadInHandIsFinishedToo() throws IOException {
        write(bench.folder.resolve("work/arriving/4/recorded.txt"), Gateway.flow(1));
        write(bench.folder.resolve("work/arriving/5/day/held.txt"), Gateway.flow(2));

        bench.ok("process");

        assertThat(takenSince()).containsExactly("held.txt");
        assertThat(bench.folder.resolve("inbox")).isEmptyDirectory();
    }
}
