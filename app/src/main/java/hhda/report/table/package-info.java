@NullMarked
package hhda.report.table;

import org.jspecify.annotations.NullMarked;
