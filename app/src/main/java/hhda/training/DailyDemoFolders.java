package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The window's own demo workspaces, one for each day. */
public final class DailyDemoFolders {
    private DailyDemoFolders() {}

    /** Opens today's, making it if need be. It takes its name only when whole, so a cancelled one is never opened. */
    public static Workspace today(Path folder, Market market, UserAndClock host, Progress progress) {
        Path demo = folder.resolve(market + " demo " + host.today());
        Path draft = folder.resolve("unfinished");
        try {
            if (!new WorkspaceFolder(demo).isWorkspace()) {
                if (Files.exists(draft)) {
                    DiskFiles.deleteTree(draft);
                }
                DemoWorkspace.create(draft, market, host, progress).close();
                DiskFiles.move(draft, demo);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Workspace.open(demo, host, false);
    }
}
