package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.standing.Setting;
import hhda.store.Unavailable;
import hhda.store.disk.Disk;
import hhda.workspace.Workspace;
import hhda.workspace.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the fictional portfolio as real files, and makes a workspace from them. */
public final class Demo {
    private Demo() {}

    /** Makes the demo workspace. It is left with problems for an analyst to clear. */
    public static Workspace create(Path folder, Market market, Host host, Progress progress) {
        return create(Portfolio.demo(host.today()), folder, market, host, progress);
    }

    static Workspace create(Portfolio portfolio, Path folder, Market market, Host host, Progress progress) {
        Workspace workspace = Workspace.create(folder, Cast.AGGREGATOR, market, host);
        try {
            workspace
                    .standing()
                    .set(
                            Setting.TEST_FLAG,
                            portfolio.testFlag(),
                            "This is the demo, whose files must never reach Settlement.");
            Path files = Files.createTempDirectory("hhda-demo");
            try {
                if (market == Market.HH) {
                    write(portfolio, files, true, progress);
                    new DemoStory(workspace, portfolio, progress).play(files);
                } else {
                    writeNonHalfHourly(portfolio, files);
                    workspace.processing().receive(List.of(files), progress);
                }
            } finally {
                Disk.deleteTree(files);
            }
            return workspace;
        } catch (IOException e) {
            workspace.close();
            throw new Unavailable("The demo's files could not be written. " + Disk.describe(e), e);
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    /** Writes a portfolio's files; with mishaps, one source also has a gap in its numbers and another a damaged file. */
    public static void write(Portfolio portfolio, Path folder, boolean mishaps, Progress progress) throws IOException {
        FlowFiles files = new FlowFiles(folder, portfolio.testFlag());
        StandingFiles standing = new StandingFiles(portfolio);
        standing.writeMdd(folder, Market.HH);
        standing.writeLossFactors(files);
        for (int i = 0; i < Cast.DISTRIBUTORS.size(); i++) {
            RegistrationFiles agent = new RegistrationFiles(portfolio, files, Cast.DISTRIBUTORS.get(i));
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
        new RequestsMade(portfolio, files).write();
        for (int i = 0; i < portfolio.days(); i++) {
            progress.at("Making up the portfolio's files", i / (double) portfolio.days());
            new MeterFiles(portfolio, files, portfolio.firstDay().plusDays(i)).write();
        }
    }

    /** The same portfolio as an NHHDA's. One agent's refresh fails for a few Metering Systems, and waits for a decision. */
    private static void writeNonHalfHourly(Portfolio portfolio, Path folder) throws IOException {
        FlowFiles files = new FlowFiles(folder, portfolio.testFlag(), Market.NHH);
        new StandingFiles(portfolio).writeMdd(folder, Market.NHH);
        new NhhFiles(portfolio, files).writeMdd();
        new NhhFiles(portfolio, files).writeConsumption();
        for (Cast.Distributor distributor : Cast.DISTRIBUTORS) {
            RegistrationFiles agent = new RegistrationFiles(portfolio, files, distributor);
            agent.takeOn(false);
            agent.changes();
            if (distributor.equals(Cast.DISTRIBUTORS.get(0))) {
                agent.partialRefresh(4);
                agent.restatement(5);
            }
        }
    }
}
