/** The Requests screen. Start from {@link hhda.ui.requests.RequestsScreen}. */
@NullMarked
package hhda.ui.requests;

import org.jspecify.annotations.NullMarked;
