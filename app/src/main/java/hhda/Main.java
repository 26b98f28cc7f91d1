package hhda;

import hhda.cli.Cli;
import hhda.ui.WindowLauncher;
import hhda.workspace.host.UserAndClock;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Starts the command line, which opens the window if given no command. It is no Application, so JavaFX runs from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Listings are UTF-8 wherever they go; messages follow the console.
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(
                System.err,
                true,
                Charset.forName(
                        System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding", "UTF-8"))));
        System.exit(new Cli(UserAndClock.system(), out, err, workspace -> WindowLauncher.open(workspace)).run(args));
    }
}
