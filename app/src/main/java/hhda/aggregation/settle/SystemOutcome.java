package hhda.aggregation.settle;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.RunTotal;
import hhda.market.Mpan;
import hhda.standing.ComponentClasses;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run made of one Metering System. Each that we are appointed to has exactly one of the last three. */
public sealed interface SystemOutcome {
    Mpan mpan();

    List<ExceptionRecord> exceptions();

    /** Its position, if it is an outcome of a Metering System that we were appointed to. */
    static Optional<RegistrationOnDay> positionOf(@Nullable SystemOutcome outcome) {
        return outcome instanceof Appointed appointed ? Optional.of(appointed.registered()) : Optional.empty();
    }

    /** The outcome of a Metering System that we were appointed to. */
    sealed interface Appointed extends SystemOutcome {
        RegistrationOnDay registered();

        /** Null if MDD has never had its loss factor class. */
        @Nullable
        ClassParameters parameters();

        /** The values that were taken for it, whether or not they were settled. */
        PeriodValues periods();

        BmUnitAndReporting reporting();

        Appointed routed(BmUnitAndReporting reporting);
    }

    record NotAppointed(Mpan mpan, List<ExceptionRecord> exceptions) implements SystemOutcome {}

    record DeEnergised(
            Mpan mpan,
            RegistrationOnDay registered,
            ClassParameters parameters,
            PeriodValues periods,
            BmUnitAndReporting reporting,
            List<ExceptionRecord> exceptions)
            implements Appointed {
        @Override
        public DeEnergised routed(BmUnitAndReporting to) {
            return new DeEnergised(mpan, registered, parameters, periods, to, exceptions);
        }
    }

    /**
     * Left out of the totals.
     *
     * @param parameters null if MDD has never had its loss factor class
     */
    record Excluded(
            Mpan mpan,
            RegistrationOnDay registered,
            @Nullable ClassParameters parameters,
            PeriodValues periods,
            BmUnitAndReporting reporting,
            String why,
            boolean forBmUnit,
            List<ExceptionRecord> exceptions)
            implements Appointed {
        @Override
        public Excluded routed(BmUnitAndReporting to) {
            return new Excluded(mpan, registered, parameters, periods, to, why, forBmUnit, exceptions);
        }
    }

    record Settled(
            Mpan mpan,
            RegistrationOnDay registered,
            ClassParameters parameters,
            PeriodValues periods,
            BmUnitAndReporting reporting,
            List<ExceptionRecord> exceptions)
            implements Appointed {
        @Override
        public Settled routed(BmUnitAndReporting to) {
            return new Settled(mpan, registered, parameters, periods, to, exceptions);
        }

        Excluded excluded(String why, boolean forBmUnit) {
            return new Excluded(mpan, registered, parameters, periods, reporting, why, forBmUnit, exceptions);
        }

        public long milliWh(int index, boolean loss) {
            return loss ? parameters.lossMilliWh(index, periods.wh(index)) : periods.wh(index) * 1000;
        }

        /** The total that its energy, or its loss, goes to in a period with such a flag. */
        public RunTotal.Key key(boolean estimated, boolean loss) {
            ComponentClasses classes = Objects.requireNonNull(parameters.classes());
            return new RunTotal.Key(
                    registered.gspGroup(),
                    registered.supplier(),
                    reporting.byUnit() ? reporting.unit() : null,
                    classes.of(estimated, loss),
                    classes.byLossClass() ? registered.lossClass() : null,
                    parameters.lossClass().direction(),
                    estimated,
                    loss);
        }
    }
}
