@NullMarked
package hhda.report.timeliness;

import org.jspecify.annotations.NullMarked;
