/** The Exceptions screen. Start from {@link hhda.ui.cases.CasesScreen}. */
@NullMarked
package hhda.ui.cases;

import org.jspecify.annotations.NullMarked;
