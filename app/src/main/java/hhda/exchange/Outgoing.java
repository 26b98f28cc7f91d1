package hhda.exchange;

import hhda.flow.FlowWriter;
import hhda.market.Participant;
import java.util.function.Consumer;

/**
 * A flow that is ready to be written.
 *
 * @param label goes in the file's name, for people to tell files apart
 */
public record Outgoing(String flow, Participant recipient, String label, Consumer<FlowWriter> records) {}
