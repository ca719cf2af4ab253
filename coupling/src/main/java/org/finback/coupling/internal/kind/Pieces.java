package org.finback.coupling.internal.kind;

import java.util.List;
import org.finback.coupling.internal.layout.Layout;

/**
 * A device as it is solved: its long parts cut, and a stub of rigid duct before each modal terminal and each port that needs one.
 *
 * @param layout with its parts cut, but with no stubs
 * @param all the layout's parts and then the stubs
 * @param joints between all those
 * @param terminalPorts where each terminal's condition is imposed
 */
public record Pieces(Layout layout, List<Layout.Part> all, List<Layout.Joint> joints, List<Layout.Port> terminalPorts) {
    public boolean isStub(int piece) {
        return piece >= layout.parts().size();
    }
}
