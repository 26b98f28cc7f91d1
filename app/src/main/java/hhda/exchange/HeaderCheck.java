package hhda.exchange;

import hhda.flow.FaultyFile;
import hhda.flow.FlowReader;

/** Decides from its header whether a flow is ours to load. */
@FunctionalInterface
public interface HeaderCheck {
    /** Throws {@link FaultyFile} if it is not. */
    void admit(FlowReader reader, FlowHandler handler, FileLoad load);
}
