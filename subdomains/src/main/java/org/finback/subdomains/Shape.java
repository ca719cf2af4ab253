package org.finback.subdomains;

import java.util.List;
import org.finback.core.Fill;

/** What a component is made of: one outline, a solid, or an assembly of parts. Programs do not implement it. */
public interface Shape extends Component {
    /** Returns the names of the ports. */
    List<String> ports();

    @Override
    default Shape shape() {
        return this;
    }

    @Override
    Shape withFill(Fill fill);
}
