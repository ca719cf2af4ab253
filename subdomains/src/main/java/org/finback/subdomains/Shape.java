package org.finback.subdomains;

import java.util.List;
import org.finback.core.Fill;

/** What a component is made of: one outline, or an assembly of parts. */
public sealed interface Shape extends Component permits Outline, Assembly {
    /** Returns the names of the ports. */
    List<String> ports();

    @Override
    default Shape shape() {
        return this;
    }

    @Override
    Shape withFill(Fill fill);
}
