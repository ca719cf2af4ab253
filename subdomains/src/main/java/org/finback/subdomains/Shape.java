package org.finback.subdomains;

import java.util.List;

/** What a component is made of: one outline, or an assembly of parts. */
public sealed interface Shape extends Component permits Outline, Assembly {
    /** Returns the names of the ports. */
    List<String> ports();

    @Override
    default Shape shape() {
        return this;
    }
}
