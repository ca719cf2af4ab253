"""Writes log-rules.txt: Gaussian rules on [0, 1] for x^j and x^j log x, j < m (Ma, Rokhlin and Wandzura 1996).

Needs mpmath. Usage:
python3 scripts/log_rules.py > core/src/main/resources/org/finback/core/internal/quadrature/log-rules.txt
"""
import mpmath as mp

mp.mp.dps = 90


def moments(nodes: list[mp.mpf], weights: list[mp.mpf]) -> mp.matrix:
    size = len(nodes)
    return mp.matrix(
        [sum(w * x**j * mp.log(x) ** power for x, w in zip(nodes, weights)) for power in (0, 1) for j in range(size)]
    )


def newton_step(nodes: list[mp.mpf], weights: list[mp.mpf]) -> mp.matrix:
    """One step in the logarithms of the nodes and weights, which keeps them positive."""
    size = len(nodes)
    exact = mp.matrix([mp.mpf(-1) ** power / (j + 1) ** (power + 1) for power in (0, 1) for j in range(size)])
    jacobian = mp.matrix(2 * size)
    for i, (x, w) in enumerate(zip(nodes, weights)):
        for j in range(size):
            term = w * x**j
            jacobian[j, i], jacobian[j, size + i] = j * term, term
            jacobian[size + j, i], jacobian[size + j, size + i] = term * (j * mp.log(x) + 1), term * mp.log(x)
    return mp.lu_solve(jacobian, exact - moments(nodes, weights))


def rule(size: int) -> tuple[list[mp.mpf], list[mp.mpf]]:
    # The squares of the Gauss-Legendre nodes are close to the answer.
    gauss, gauss_weights = mp.gauss_quadrature(size, "legendre01")
    nodes = [x * x for x in gauss]
    weights = [2 * x * w for x, w in zip(gauss, gauss_weights)]
    while True:
        step = newton_step(nodes, weights)
        largest = mp.norm(step, mp.inf)
        damping = min(1, 0.2 / largest)
        nodes = [x * mp.exp(damping * step[i]) for i, x in enumerate(nodes)]
        weights = [w * mp.exp(damping * step[size + i]) for i, w in enumerate(weights)]
        if largest < 1e-20:
            return nodes, weights


print("# Made by scripts/log_rules.py. One rule a line: node, weight, node, weight, ...")
for count in range(4, 30, 2):
    print(" ".join(f"{float(x)!r} {float(w)!r}" for x, w in zip(*rule(count))), flush=True)
