package hhda.ui.standing;

import javafx.scene.control.TextField;

/** A field for a second keying. Pasting would copy the first keying's mistake. */
final class UnpastableField extends TextField {
    @Override
    public void paste() {}
}
