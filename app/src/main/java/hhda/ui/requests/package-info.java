/** The Requests screen: what Suppliers and the SVAA have asked, what we answered, and where contracts and registrations differ. */
@NullMarked
package hhda.ui.requests;

import org.jspecify.annotations.NullMarked;
