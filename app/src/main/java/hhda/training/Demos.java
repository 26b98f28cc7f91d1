package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.store.disk.Disk;
import hhda.workspace.Workspace;
import hhda.workspace.host.Folder;
import hhda.workspace.host.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The window's own demo workspaces, one for each day. */
public final class Demos {
    private Demos() {}

    /** Opens today's, making it if need be. It takes its name only when whole, so a cancelled one is never opened. */
    public static Workspace today(Path folder, Market market, Host host, Progress progress) {
        Path demo = folder.resolve(market + " demo " + host.today());
        Path draft = folder.resolve("unfinished");
        try {
            if (!new Folder(demo).isWorkspace()) {
                if (Files.exists(draft)) {
                    Disk.deleteTree(draft);
                }
                Demo.create(draft, market, host, progress).close();
                Disk.move(draft, demo);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Workspace.open(demo, host, false);
    }
}
