/** Lists that may be too long to hold, read a page at a time. Start from {@link hhda.paging.PagedQuery}. */
@NullMarked
package hhda.paging;

import org.jspecify.annotations.NullMarked;
