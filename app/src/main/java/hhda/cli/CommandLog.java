package hhda.cli;

import hhda.workspace.host.OperationLog;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One command's part of the operational log: what was typed, all that it said, and how it ended. */
final class CommandLog {
    private final UserAndClock host;
    private final String typed;
    private final Supplier<Optional<WorkspaceFolder>> workspace;
    private boolean begun;

    /** @param workspace empty while the command has no workspace to write to, as before {@code init} has made one */
    CommandLog(UserAndClock host, List<String> arguments, Supplier<Optional<WorkspaceFolder>> workspace) {
        this.host = host;
        this.typed = String.join(" ", arguments);
        this.workspace = workspace;
    }

    void begin() {
        if (!begun) {
            begun = append("Command: hhda " + typed);
        }
    }

    void write(String message) {
        begin();
        append(message);
    }

    /** A listing that went well and said nothing leaves no trace. */
    void end(int status) {
        if (begun || status != Cli.DONE) {
            write("Ended with status " + status + ".");
        }
    }

    private boolean append(String message) {
        Optional<WorkspaceFolder> folder = workspace.get();
        folder.ifPresent(each -> new OperationLog(each.logs(), host, false).write(message));
        return folder.isPresent();
    }
}
