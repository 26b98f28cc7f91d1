package hhda;

import hhda.cli.Cli;
import hhda.cli.StandardStreams;
import hhda.ui.WindowLauncher;
import hhda.workspace.host.NativeLibraries;
import hhda.workspace.host.UserAndClock;
import java.io.PrintWriter;

/** Starts the command line, which opens the window if given no command. It is no Application, so JavaFX runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        NativeLibraries.keepInUserFolder();
        PrintWriter out = StandardStreams.out(System.out, System.getProperties());
        PrintWriter err = StandardStreams.err(System.err, System.getProperties());
        System.exit(new Cli(UserAndClock.system(), out, err, workspace -> WindowLauncher.open(workspace)).run(args));
    }
}
