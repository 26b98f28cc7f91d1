package hhda.aggregation.performance;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What sites of one size are held to in one run.
 *
 * @param percent null if they have no standard in it
 */
public record PerformanceStandard(SiteSize size, @Nullable BigDecimal percent) {}
