@NullMarked
package hhda.report.export;

import org.jspecify.annotations.NullMarked;
