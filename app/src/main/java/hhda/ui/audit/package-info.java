/** The Audit screen. Start from {@link hhda.ui.audit.AuditScreen}. */
@NullMarked
package hhda.ui.audit;

import org.jspecify.annotations.NullMarked;
