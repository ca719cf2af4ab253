package org.finback.coupling.internal.ports;

import org.finback.core.Medium;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.layout.Layout;

/** The endless duct of a terminal. */
public final class TerminalDuct extends EndlessDuct {
    private final Layout.Terminal terminal;
    private final int instance;
    private final String port;

    /** Takes the port of an instance's site on which the condition is imposed, which is reversed if that is mirrored in the device. */
    public TerminalDuct(
            Layout.Terminal terminal, int instance, SitePort port, Medium medium, boolean stub, boolean reversed) {
        super(port, medium, terminal.modal(), stub, reversed);
        this.terminal = terminal;
        this.instance = instance;
        this.port = port.section().name();
    }

    public Layout.Terminal terminal() {
        return terminal;
    }

    public int instance() {
        return instance;
    }

    /** The port's name in the instance's site. */
    public String port() {
        return port;
    }
}
