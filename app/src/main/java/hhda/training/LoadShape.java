package hhda.training;

import hhda.market.Direction;
import java.time.LocalDate;

/** The kinds of site, each with a believable day. */
enum LoadShape {
    OFFICE("C", DemoParticipants.Tariff.LOW_VOLTAGE, 70),
    SHOP("E", DemoParticipants.Tariff.LOW_VOLTAGE, 18),
    FACTORY("C", DemoParticipants.Tariff.HIGH_VOLTAGE, 260),
    WORKS("C", DemoParticipants.Tariff.SITE_IMPORT, 900),
    CAFE("G", DemoParticipants.Tariff.LOW_VOLTAGE, 4),
    HOME("F", DemoParticipants.Tariff.LOW_VOLTAGE, 0.6),
    STREET_LIGHTS("D", DemoParticipants.Tariff.UNMETERED, 120),
    ROOF_SOLAR("E", DemoParticipants.Tariff.EXPORT, 25),
    SOLAR_FARM("C", DemoParticipants.Tariff.SITE_EXPORT, 2200);

    final String measurementClass;
    final DemoParticipants.Tariff tariff;
    /** A typical site's busiest half hour, in kWh. */
    final double peak;

    LoadShape(String measurementClass, DemoParticipants.Tariff tariff, double peak) {
        this.measurementClass = measurementClass;
        this.tariff = tariff;
        this.peak = peak;
    }

    Direction direction() {
        return this == ROOF_SOLAR || this == SOLAR_FARM ? Direction.EXPORT : Direction.IMPORT;
    }

    /** The share of its peak that a site draws or makes at an hour of a day. */
    double level(LocalDate day, double hour) {
        boolean weekend = day.getDayOfWeek().getValue() > 5;
        return switch (this) {
            case OFFICE -> 0.25 + (weekend ? 0.08 : 0.75) * open(hour, 8, 18);
            case SHOP, CAFE -> 0.2 + 0.8 * open(hour, 7.5, weekend ? 17 : 20);
            case FACTORY -> 0.35 + (weekend ? 0.15 : 0.65) * open(hour, 6, 22);
            case WORKS -> 0.85 + 0.15 * open(hour, 7, 19);
            case HOME -> 0.2 + 0.4 * open(hour, 6.5, 9) + 0.8 * open(hour, 17, 22);
            case STREET_LIGHTS -> sun(day, hour) > 0 ? 0.03 : 1;
            case ROOF_SOLAR, SOLAR_FARM -> sun(day, hour);
        };
    }

    // StrictMath, so that a seed gives the same files on every computer.
    private static double open(double hour, double from, double to) {
        return 1 / (1 + StrictMath.exp(2.5 * (from - hour))) / (1 + StrictMath.exp(2.5 * (hour - to)));
    }

    private static double sun(LocalDate day, double hour) {
        double summer = StrictMath.cos((day.getDayOfYear() - 172) * 2 * Math.PI / 365);
        double halfDay = 6.1 + 2.2 * summer;
        return Math.abs(hour - 12.3) >= halfDay
                ? 0
                : (0.65 + 0.35 * summer) * StrictMath.cos((hour - 12.3) / halfDay * Math.PI / 2);
    }
}
