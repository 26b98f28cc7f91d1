@NullMarked
package hhda.ui.kit.widget;

import org.jspecify.annotations.NullMarked;
