package org.finback.study.internal;

import java.util.ServiceLoader;
import org.finback.core.InputException;

/** The service that the cluster module provides. */
public interface Cluster {
    Runner connect(String master, Subject subject);

    static Cluster find() {
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(() -> new InputException(
                                "this installation has no cluster module, which a study on Spark needs",
                                "Use ./finback in a checkout, add finback-cluster as docs/cluster.md shows, or leave the"
                                        + " master out to run on this machine")
                        .at("--master"));
    }
}
