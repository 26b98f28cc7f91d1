package hhda.registration.history;

import hhda.market.ParticipantId;

/** Whose view of a Metering System a relationship is in. A non half hourly collector has its own. */
public sealed interface Viewer {
    Viewer REGISTRATION_SERVICE = new RegistrationService();

    record RegistrationService() implements Viewer {}

    record Collector(ParticipantId id) implements Viewer {}
}
