/** The folders that we share with the gateway. Start from {@link hhda.workspace.gateway.GatewayFolders}. */
@NullMarked
package hhda.workspace.gateway;

import org.jspecify.annotations.NullMarked;
