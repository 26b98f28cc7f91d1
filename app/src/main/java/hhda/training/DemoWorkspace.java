package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.standing.Setting;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.workspace.Workspace;
import hhda.workspace.host.TemporaryFolder;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the fictional portfolio as real files, and makes a workspace from them. */
public final class DemoWorkspace {
    private DemoWorkspace() {}

    /** Makes the demo workspace. It is left with problems for an analyst to clear. */
    public static Workspace create(Path folder, Market market, UserAndClock host, Progress progress) {
        return create(DemoPortfolio.demo(host.today()), folder, market, host, progress);
    }

    static Workspace create(DemoPortfolio portfolio, Path folder, Market market, UserAndClock host, Progress progress) {
        Workspace workspace = Workspace.create(folder, DemoParticipants.AGGREGATOR, market, host);
        try {
            workspace
                    .standing()
                    .set(
                            Setting.TEST_FLAG,
                            portfolio.testFlag(),
                            "This is the demo, whose files must never reach Settlement.");
            try (TemporaryFolder temporary = TemporaryFolder.create("demo")) {
                Path files = temporary.path();
                if (market.aggregates()) {
                    write(portfolio, files, true, progress);
                    new DemoStory(workspace, portfolio, progress).play(files);
                } else {
                    writeNonHalfHourly(portfolio, files);
                    workspace.processing().receive(List.of(files), progress);
                }
            }
            return workspace;
        } catch (IOException e) {
            workspace.close();
            throw new WorkspaceUnavailable("The demo's files could not be written. " + DiskFiles.describe(e), e);
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    /** Writes a portfolio's files; with mishaps, one source also has a gap in its numbers and another a damaged file. */
    public static void write(DemoPortfolio portfolio, Path folder, boolean mishaps, Progress progress)
            throws IOException {
        DemoFlowWriter files = new DemoFlowWriter(folder, portfolio.testFlag());
        DemoStandingFiles standing = new DemoStandingFiles(portfolio);
        standing.writeMdd(folder, Market.HH);
        standing.writeLossFactors(files);
        for (int i = 0; i < DemoParticipants.DISTRIBUTORS.size(); i++) {
            DemoRegistrationFiles agent =
                    new DemoRegistrationFiles(portfolio, files, DemoParticipants.DISTRIBUTORS.get(i));
            agent.takeOn(i == 0);
            agent.changes();
            if (mishaps && i == 1) {
                Files.delete(agent.restatement(4));
                agent.restatement(5);
            } else if (mishaps && i == 2) {
                Path damaged = agent.restatement(4);
                Files.writeString(damaged, Files.readString(damaged).replace("ISD|2", "ISD|#"));
                agent.restatement(5);
            }
        }
        new DemoRequestFiles(portfolio, files).write();
        for (int i = 0; i < portfolio.days(); i++) {
            progress.at("Making up the portfolio's files", i / (double) portfolio.days());
            new DemoConsumptionFiles(portfolio, files, portfolio.firstDay().plusDays(i)).write();
        }
    }

    /** The same portfolio as an NHHDA's. One agent's refresh fails for a few Metering Systems, and waits for a decision. */
    private static void writeNonHalfHourly(DemoPortfolio portfolio, Path folder) throws IOException {
        DemoFlowWriter files = new DemoFlowWriter(folder, portfolio.testFlag(), Market.NHH);
        new DemoStandingFiles(portfolio).writeMdd(folder, Market.NHH);
        new DemoNhhFiles(portfolio, files).writeMdd();
        new DemoNhhFiles(portfolio, files).writeConsumption();
        for (DemoParticipants.Distributor distributor : DemoParticipants.DISTRIBUTORS) {
            DemoRegistrationFiles agent = new DemoRegistrationFiles(portfolio, files, distributor);
            agent.takeOn(false);
            agent.changes();
            if (distributor.equals(DemoParticipants.DISTRIBUTORS.get(0))) {
                agent.partialRefresh(4);
                agent.restatement(5);
            }
        }
    }
}
