package org.finback.study;

/** How a search picks its next design. Both are Commons Math's, and need no derivatives. */
public enum Optimizer {
    /** Powell's quadratic models in a trust region. It finds the nearest minimum in few designs. */
    BOBYQA,

    /** Hansen's evolution strategy. It needs more designs, and copes with many minima and with many failures. */
    CMA_ES
}
