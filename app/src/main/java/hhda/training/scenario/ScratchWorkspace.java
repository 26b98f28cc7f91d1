package hhda.training.scenario;

import hhda.exchange.FileArea;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Setting;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.training.service.TrainingFlowWriter;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import hhda.workspace.host.TemporaryFolder;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A real workspace in a temporary folder, which takes only files with the training flag. Closing deletes it. */
public final class ScratchWorkspace implements AutoCloseable {
    private final TemporaryFolder folder;
    private final Workspace workspace;

    private ScratchWorkspace(TemporaryFolder folder, Workspace workspace) {
        this.folder = folder;
        this.workspace = workspace;
    }

    /** Makes one for an aggregator, with a course's Market Domain Data loaded. */
    public static ScratchWorkspace create(MarketScenarios course, String aggregator, UserAndClock host) {
        TemporaryFolder folder;
        try {
            folder = TemporaryFolder.create("training");
        } catch (IOException e) {
            throw new WorkspaceUnavailable("A training workspace cannot be made. " + DiskFiles.describe(e), e);
        }
        ScratchWorkspace scratch;
        try {
            scratch = new ScratchWorkspace(
                    folder, Workspace.create(folder.path().resolve("Training"), aggregator, course.market(), host));
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
        try {
            scratch.workspace
                    .standing()
                    .set(
                            Setting.TEST_FLAG,
                            TrainingFlowWriter.TEST_FLAG,
                            "This workspace is for training, and its files must never reach Settlement.");
            course.mdd().forEach(name -> scratch.load(name, course.text(name)));
            return scratch;
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Takes a file in by the normal path, whatever then becomes of it. */
    public ProcessingResult receive(String name, String text) {
        try {
            return workspace
                    .processing()
                    .receive(List.of(Files.writeString(folder.path().resolve(name), text)), Progress.NONE);
        } catch (IOException e) {
            throw new WorkspaceUnavailable("A training file could not be written. " + DiskFiles.describe(e), e);
        }
    }

    /** Takes in a file that has to load for the exercise to make sense. */
    public void load(String name, String text) {
        ProcessingResult processed = receive(name, text);
        if (processed.count(FileArea.VALID) < processed.files().size()) {
            throw new Refusal(String.join(" ", processed.lines()));
        }
    }

    @Override
    public void close() {
        try (folder) {
            workspace.close();
        }
    }
}
