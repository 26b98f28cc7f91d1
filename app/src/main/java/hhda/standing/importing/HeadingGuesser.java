package hhda.standing.importing;

import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses which column holds which field. No official headings are known, so it goes by our own and by the trade's words. */
final class HeadingGuesser {

    private static final Pattern BRACKETED = Pattern.compile("[(\\[{][^)\\]}]*[)\\]}]");
    private static final Pattern FROM =
            Pattern.compile("(effective|valid)?(from|start)(settlement)?(date|day)?|efs?d|firstday|effectivedate");
    private static final Pattern TO =
            Pattern.compile("(effective|valid)?(to|end|until)(settlement)?(date|day)?|ets?d|lastday");

    /** The headings that each column goes by, as {@link #plain} gives them. */
    private static final Map<StandingColumn, Pattern> USUAL = Stream.of(StandingColumn.values())
            .collect(Collectors.toUnmodifiableMap(
                    column -> column, column -> Pattern.compile("(" + usualHeadings(column) + ")(id|code|flag)?")));

    private HeadingGuesser() {}

    private static String usualHeadings(StandingColumn column) {
        return switch (column) {
            case PARTICIPANT -> "(market)?participant|mpid";
            case DISTRIBUTOR -> "distributor|ldso|dno|(market)?participant";
            case AGENT -> "(registration)?agent|smra";
            case SUPPLIER -> "supplier(mpid)?|(market)?participant|mpid";
            case SVAA -> "svaa|(market)?participant";
            case ROLE -> "(market)?(participant)?role";
            case NAME -> ".*(name|description|desc)";
            case SHORT_CODE -> "(distributor)?shortcode";
            case GSP_GROUP -> "gsp(group)?";
            case LOSS_CLASS -> "(line)?loss(factor)?class|llfc";
            case INDICATOR -> ".*indicator";
            case MEASUREMENT_CLASS -> "(measurement)?class|mc";
            case MARKET -> "market|hhnhh";
            case BY_CLASS -> "byloss(factor)?class";
            case EAC -> "(hh)?(default)?eac(value)?([km]wh)?|[km]wh(ayear|peryear)?";
            case QUANTITY -> "(measurement)?quantity|mq";
            case ACTUAL -> "actual(energy|consumption)?";
            case ACTUAL_SPECIFIC -> "(actual)?(site)?spec(ific)?(loss)?";
            case ACTUAL_GENERAL -> "(actual)?gen(eral)?(loss)?";
            case ESTIMATED -> "est(imated)?(energy|consumption)?";
            case ESTIMATED_SPECIFIC -> "(est(imated)?)?(site)?spec(ific)?(loss)?";
            case ESTIMATED_GENERAL -> "(est(imated)?)?gen(eral)?(loss)?";
            case BM_UNIT -> "bmu(nit)?";
            case BASE -> "(is)?(base|default)(bm)?u?(nit)?";
            case GMT_TIME -> "gmt(time)?";
            case LOCAL_TIME -> "(postchange)?localtime";
            case PROFILE_CLASS -> "profileclass|pc";
            case SSC -> "ssc|standardsettlementconfiguration";
            case REGIME -> "(timepattern)?regime|tpr";
            case SETTLEMENT_CODE -> "settlement(run)?(code|type)|(settlement)?run(type)?|code";
            case SETTLEMENT_DAY -> "settlement(day|date)";
            case DEADLINE -> "(svaa?)?(notification)?deadline(date)?|svaa?notificationdate";
            case PAYMENT -> "payment(date|day)?";
            case DATE -> "(change|holiday)?date|day";
        };
    }

    /** A heading without its case, spacing, punctuation and whatever is in brackets. */
    static String plain(String heading) {
        return BRACKETED
                .matcher(heading)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    /** The column of each field that has one. Our own headings are matched first, and no column is used twice. */
    static Map<ImportField, Integer> guess(StandingKind kind, List<String> headings) {
        List<String> plain = headings.stream().map(HeadingGuesser::plain).toList();
        Map<ImportField, Integer> columns = new HashMap<>();
        for (BiPredicate<ImportField, String> fits :
                List.<BiPredicate<ImportField, String>>of(HeadingGuesser::isOurOwn, HeadingGuesser::isUsual)) {
            for (ImportField field : ImportField.allOf(kind)) {
                IntStream.range(0, plain.size())
                        .filter(column -> !columns.containsValue(column) && fits.test(field, plain.get(column)))
                        .findFirst()
                        .ifPresent(column -> columns.putIfAbsent(field, column));
            }
        }
        return columns;
    }

    /** Whether an export heads the field so. */
    static boolean isOurOwn(ImportField field, String plainHeading) {
        return plainHeading.equals(plain(field.key())) || plainHeading.equals(plain(field.title()));
    }

    private static boolean isUsual(ImportField field, String plainHeading) {
        if (field.equals(ImportField.FROM)) {
            return FROM.matcher(plainHeading).matches();
        }
        Pattern usual = field.equals(ImportField.TO) ? TO : Objects.requireNonNull(USUAL.get(field.type()));
        return usual.matcher(plainHeading).matches();
    }
}
