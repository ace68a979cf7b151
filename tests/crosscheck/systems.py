"""Compares the solutions of random polynomial systems with Singular's.

Usage: systems.py CLI [ROUNDS [SEED]]
"""

import random
import sys
from pathlib import Path

import sympy
from calculator import Json, run
from operations import Case, compare
from sympy.abc import x, y, z

DIGITS = 40


def singular_points(polynomials: list[sympy.Expr], unknowns: list[sympy.Symbol]) -> list[list[complex]] | None:
    """Each once; nothing if they are infinitely many."""
    script = f"""LIB "solve.lib"; ring r = 0, ({", ".join(map(str, unknowns))}), dp;
        ideal I = std(ideal({", ".join(str(each).replace("**", "^") for each in polynomials)}));
        if (dim(I) > 0) {{ print("infinite"); quit; }}
        if (dim(I) < 0) {{ quit; }}
        def R = solve(radical(I), 20, 0, 60, "nodisplay"); setring R;
        for (int k = 1; k <= size(SOL); k++) {{ print("point " + string(SOL[k])); }} quit;"""
    output = run(Path.cwd(), "Singular", "-q", text=script)
    if output.strip() == "infinite":
        return None
    lines = [line.removeprefix("point ") for line in output.splitlines() if line.startswith("point ")]
    return [[complex(sympy.sympify(part, {"i": sympy.I})) for part in line.split(",")] for line in lines]


def has_points(reply: Json, wanted: list[list[complex]]) -> bool:
    def is_near(ours: list[complex], theirs: list[complex]) -> bool:
        return all(abs(a - b) <= 1e-9 * (1 + abs(b)) for a, b in zip(ours, theirs, strict=True))

    got = [[complex(sympy.sympify(value).evalf(DIGITS)) for value in point] for point in reply["solution"]["points"]]
    return len(got) == len(wanted) and all(any(is_near(ours, theirs) for ours in got) for theirs in wanted)


def system_case(dice: random.Random) -> Case | None:
    unknowns = [x, y, z][: dice.randint(2, 3)]

    def piece() -> sympy.Expr:
        terms = (dice.randint(-4, 4) * sympy.prod(dice.choices([*unknowns, 1], k=2)) for _ in range(dice.randint(1, 3)))
        return sympy.Add(dice.choice(unknowns), *terms)

    # Products and squares give repeated and shared solutions.
    polynomials = [sympy.expand(dice.choice([piece(), piece(), piece() * piece(), piece() ** 2]) if index < 2 else piece())
                   for index in range(len(unknowns) + (dice.random() < 0.1))]
    wanted = singular_points(polynomials, unknowns)
    if wanted is None or set(unknowns) != set().union(*(each.free_symbols for each in polynomials)):
        return None
    request = {"op": "solve", "args": [f"{each} = 0" for each in polynomials], "format": "python", "digits": DIGITS}
    return Case(request, lambda reply: has_points(reply, wanted))


def main(cli: str, rounds: str = "300", seed: str = "1") -> int:
    dice = random.Random(int(seed))
    return compare(cli, [each for each in (system_case(dice) for _ in range(int(rounds))) if each])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
