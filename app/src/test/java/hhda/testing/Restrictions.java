package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Commands under which a {@link ChildJvm} meets an office's restrictions. A test skips where its machine allows none. */
public final class Restrictions {
    /** The group that {@link #otherAccount} puts its accounts in. */
    public static final int TEAM = 61_000;

    private Restrictions() {}

    /** Root heeds no permissions, until it gives up that right. */
    public static List<String> heedingPermissions() {
        assumeTrue(!OS.WINDOWS.isCurrentOs(), "Windows has no permission bits");
        return System.getProperty("user.name").equals("root")
                ? checked(
                        List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search"),
                        "Root cannot give up its rights here")
                : List.of();
    }

    /** An account whose files are private unless it says otherwise. It may read anything, since it must read the class path. */
    public static List<String> otherAccount(int id) {
        return checked(
                List.of(
                        "setpriv",
                        "--reuid=" + id,
                        "--regid=" + id,
                        "--groups=" + TEAM,
                        "--inh-caps=+dac_read_search",
                        "--ambient-caps=+dac_read_search",
                        "sh",
                        "-c",
                        "umask 077; exec \"$@\"",
                        "-"),
                "Only root on Linux can run a child as another account");
    }

    /** The child alone sees a folder as an empty disk from which no program may be run. */
    public static List<String> noExecutionIn(Path folder) {
        return mounting("mount -t tmpfs -o noexec tmpfs \"$0\"", folder);
    }

    /** The child alone sees a folder as a disk that cannot be written. */
    public static List<String> readOnlyDisk(Path folder) {
        return mounting("mount --bind \"$0\" \"$0\" && mount -o remount,bind,ro \"$0\"", folder);
    }

    private static List<String> mounting(String mount, Path folder) {
        return checked(
                List.of(
                        "unshare",
                        "--map-root-user",
                        "--mount",
                        "sh",
                        "-c",
                        mount + " && exec \"$@\"",
                        folder.toString()),
                "This machine does not let a test mount a disk");
    }

    /** Lets the owner write a folder and all that it holds, or stops that. */
    public static void setWritable(Path folder, boolean writable) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                assertThat(path.toFile().setWritable(writable)).isTrue();
            }
        }
    }

    private static List<String> checked(List<String> wrapper, String whyNot) {
        assumeTrue(works(wrapper), whyNot);
        return wrapper;
    }

    private static boolean works(List<String> wrapper) {
        try {
            return new ProcessBuilder(Stream.concat(wrapper.stream(), Stream.of("true"))
                                    .toList())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
