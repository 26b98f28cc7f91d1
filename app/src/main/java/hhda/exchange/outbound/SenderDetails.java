package hhda.exchange.outbound;

import hhda.flow.Envelope;
import hhda.market.Participant;

/** What goes on everything that we send. */
public record SenderDetails(Participant us, Envelope envelope, String testFlag) {}
