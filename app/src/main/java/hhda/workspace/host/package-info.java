@NullMarked
package hhda.workspace.host;

import org.jspecify.annotations.NullMarked;
