@NullMarked
package hhda.report.catalogue;

import org.jspecify.annotations.NullMarked;
