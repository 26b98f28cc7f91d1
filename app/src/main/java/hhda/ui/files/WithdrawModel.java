package hhda.ui.files;

import hhda.aggregation.explain.WithdrawalEffect;
import hhda.exchange.ReceivedFile;
import hhda.market.Progress;
import hhda.ui.kit.ModelContext;
import hhda.workspace.FileService;
import java.util.function.Consumer;
import java.util.function.Function;

/** Withdraws a loaded file, or reinstates one that was withdrawn. */
final class WithdrawModel {
    private final ModelContext context;
    private final FileService files;

    WithdrawModel(ModelContext context) {
        this.context = context;
        this.files = context.workspace().files();
    }

    /** Works out what would change, which is slow and can be cancelled. */
    void preview(long file, Consumer<WithdrawalEffect> then) {
        context.worker()
                .change("Working out what would change", progress -> files.previewWithdrawal(file, progress), then);
    }

    Function<Progress, String> withdrawOrReinstate(ReceivedFile file, String reason) {
        return progress -> {
            if (file.withdrawn()) {
                files.reinstate(file.id(), reason);
                return file.arrival().name() + " is reinstated.";
            }
            files.withdraw(file.id(), reason);
            return file.arrival().name() + " is withdrawn.";
        };
    }
}
