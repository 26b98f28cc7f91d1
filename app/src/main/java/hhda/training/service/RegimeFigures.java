package hhda.training.service;

import hhda.registration.history.Relationship;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An advance's or EAC's kWh a year, by time pattern regime. */
public record RegimeFigures(SortedMap<String, BigDecimal> byRegime) {
    private static final Pattern ONE = Pattern.compile("([A-Z0-9]{1,8})=(-?[0-9]{1,12}(?:\\.[0-9])?)");

    public static RegimeFigures of(Relationship consumption) {
        return parse(consumption.text()).orElseThrow();
    }

    /** Reads the form in which they are held, "00033=1224.0 00034=3512.0", with labels or ids for the regimes. */
    public static Optional<RegimeFigures> parse(String text) {
        SortedMap<String, BigDecimal> found = new TreeMap<>();
        for (String part : text.strip().split(" +", -1)) {
            Matcher figure = ONE.matcher(part);
            if (!figure.matches() || found.put(figure.group(1), new BigDecimal(figure.group(2))) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new RegimeFigures(found));
    }

    public String write(UnaryOperator<String> regime, Function<BigDecimal, String> kwh) {
        return byRegime.entrySet().stream()
                .map(each -> regime.apply(each.getKey()) + "=" + kwh.apply(each.getValue()))
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
