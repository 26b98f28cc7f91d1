package hhda.exchange;

import hhda.flow.FileFault;
import hhda.flow.FlowReader;
import hhda.market.MarketRole;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A feature's way of loading one flow. */
public interface FlowHandler {
    String flow();

    ProcessingStage stage();

    /** The roles that may send it. */
    Set<MarketRole> senders();

    /** Reads every record and stores its effects, giving a phrase that says what was loaded. */
    String load(FlowReader reader, FileLoad load) throws IOException;

    /** Whether an exact copy of a loaded file must be loaded too, because the earlier ones were turned away as out of turn. */
    default boolean loadsCopy(SqlSession sql, ReceivedFile copy) {
        return false;
    }

    /** Replies to the sender of a file that has just been loaded or rejected, in the same transaction. */
    default void answer(Transaction tx, ReceivedFile file, List<FileFault> faults) {}
}
