/** What Suppliers and the SVAA ask of us, and our answers. Start from {@link hhda.request.RequestLoader}. */
@NullMarked
package hhda.request;

import org.jspecify.annotations.NullMarked;
