package org.finback.output.internal.scene;

import com.google.inject.Binder;
import java.util.Optional;
import org.finback.core.Fill;
import org.finback.core.internal.wiring.Extension;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Filling;

/** Binds the drawing of fluid, in which only a fill has a colour and a legend of its own. */
public record OutputExtension() implements Extension {
    @Override
    public void configure(Binder binder) {
        PartDrawings.bind(binder, Filling.class).toProvider(() -> new PartDrawing() {
            @Override
            public Optional<String> legend(Layout.Part part) {
                return part.fill().map(Fill::toString);
            }
        });
    }
}
