/** The Audit screen: the whole ledger, and who may do what. */
@NullMarked
package hhda.ui.audit;

import org.jspecify.annotations.NullMarked;
