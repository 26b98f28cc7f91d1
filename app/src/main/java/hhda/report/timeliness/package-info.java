/** Measures our work against BSCP503's time limits. Start from {@link hhda.report.timeliness.TimelinessReport}. */
@NullMarked
package hhda.report.timeliness;

import org.jspecify.annotations.NullMarked;
