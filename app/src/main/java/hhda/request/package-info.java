/** What Suppliers and the SVAA ask of us: BM Unit allocations, reporting, history, and appointments. */
@NullMarked
package hhda.request;

import org.jspecify.annotations.NullMarked;
