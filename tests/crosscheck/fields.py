"""Compares random calculations with roots and i with SymPy, and factors in number fields and modulo primes with PARI/GP.

Usage: fields.py CLI [ROUNDS [SEED]]
"""

import random
import subprocess
import sys
from collections.abc import Callable

import sympy
from calculator import Json
from operations import Case, compare, values
from sympy import I, Rational, cbrt, cos, pi, sqrt
from sympy.abc import x, y

ATOMS = [sqrt(2), sqrt(3), sqrt(6), sqrt(5), I, cbrt(2), sqrt(2 + sqrt(2)), sqrt(1 + sqrt(3)), cos(2 * pi / 7)]
# The option, a generator of the field, and its minimal polynomial.
FIELDS = [("√2", sqrt(2), "t^2-2"), ("i", I, "t^2+1"), ("∛2", cbrt(2), "t^3-2"), ("√2, √3", sqrt(2) + sqrt(3), "t^4-10*t^2+1"),
          ("√2, i", sqrt(2) + I, "t^4-2*t^2+9")]
PRIMES = [2, 3, 7, 101, 2**61 - 1, 2**127 - 1]
POINT = {x: Rational(7, 13), y: Rational(-11, 17)}


def case(op: str, operands: list[sympy.Expr], agrees: Callable[[Json], bool], **options: object) -> Case:
    texts = [str(operand).replace("I", "i") for operand in operands]
    return Case({"op": op, "args": texts, "format": "python", "imaginary": "i", **options}, agrees)


def gp(script: str) -> str:
    return subprocess.run(["gp", "-q", "-f", "-s", "100M"], input=script.replace("**", "^"), capture_output=True, text=True,
                          check=True).stdout.strip()


def is_near(got: sympy.Expr, want: sympy.Expr) -> bool:
    ours, theirs = (each.subs(POINT).evalf(80) for each in (got, want))
    return bool(abs((ours - theirs).evalf(80)) <= 1e-25 * (1 + abs(theirs.evalf(80))))


def near(*expected: sympy.Expr) -> Callable[[Json], bool]:
    return lambda reply: all(is_near(got, want) for got, want in zip(values(reply), expected, strict=True))


def degrees(reply: Json) -> list[int]:
    return sorted(int(sympy.degree(values({"values": [each["factor"]]})[0], x))
                  for each in reply["factors"] for _ in range(each["multiplicity"]))


def gp_degrees(factorization: str) -> list[int]:
    script = f"F = {factorization}; for(k = 1, #F~, for(m = 1, F[k, 2], print(poldegree(F[k, 1], x))))"
    return sorted(int(line) for line in gp(script).split())


def field_cases(dice: random.Random) -> list[Case]:
    atoms = dice.sample(ATOMS, 2)

    def scalar() -> sympy.Expr:
        return dice.randint(1, 5) * dice.choice(atoms) + dice.randint(-4, 4) * dice.choice([1, *atoms[:1]]) or sympy.S.One

    def polynomial(degree: int) -> sympy.Expr:
        return sympy.Add(*(scalar() * x**power for power in range(degree + 1)))

    p, q, common, at = polynomial(3), polynomial(1), polynomial(1) + scalar() * y, scalar()
    root = sympy.solve(q, x)[0]
    over, generator, minimal = dice.choice(FIELDS)
    t = sympy.Symbol("t")
    piece = sympy.Add(x ** dice.randint(1, 2), dice.randint(-3, 3) * t, dice.randint(-2, 2) * t**2 * dice.choice([0, 1]), dice.randint(-3, 3))
    in_t = dice.choice([sympy.resultant(piece, sympy.sympify(minimal.replace("^", "**")), t), piece * (x**4 + dice.randint(-4, 4) or 1),
                        x ** dice.randint(2, 8) + dice.choice([-4, -2, -1, 1, 4])])
    rational = sympy.Add(x ** dice.randint(3, 5), *(dice.randint(-4, 4) * x**power for power in range(3)))
    real_count = int(gp(f"F = factor({rational}); print(sum(k = 1, #F~, F[k, 2] * polsturm(F[k, 1])))"))
    degree = int(sympy.degree(rational, x))
    fraction = (x + 2) / rational ** dice.randint(1, 2)
    return [
        case("normalize", [p / q + 1 / at], near(p / q + 1 / at)),
        case("divide", [p, q], near((p - p.subs(x, root)) / q, p.subs(x, root))),
        case("gcd", [(x**2 + 977) * common, q * common], near(common / sympy.Poly(common, x).LC())),
        case("evaluate", [p], near(p.subs(x, at)), at={"x": str(at).replace("I", "i")}),
        case("roots", [p], lambda reply: sum(each["multiplicity"] for each in reply["roots"]) == 3 and all(
            is_near(p.subs(x, each), sympy.S.Zero) for each in values(reply)), digits=40),
        case("factor", [sympy.expand(in_t.subs(t, generator))], lambda reply: near(in_t.subs(t, generator))(reply)
             and degrees(reply) == gp_degrees(f"nffactor({minimal}, {in_t})"), over=over),
        case("factor", [rational], lambda reply: near(rational)(reply)
             and degrees(reply) == [1] * real_count + [2] * ((degree - real_count) // 2), over="reals", digits=40),
        case("apart", [fraction], near(fraction), over=dice.choice(["reals", "complex"]), digits=40),
    ]


def modular_cases(dice: random.Random) -> list[Case]:
    prime = dice.choice(PRIMES)

    def polynomial(degree: int) -> sympy.Expr:
        return sympy.Add(x**degree, *(dice.randint(-20, 20) * x**power for power in range(degree)))

    def same_as(*scripts: str) -> Callable[[Json], bool]:
        return lambda reply: values(reply) == [
            sympy.sympify(gp(f"P = Mod(1, {prime}) * ({p}); Q = Mod(1, {prime}) * ({q}); print(lift({each}))")) for each in scripts]

    common = polynomial(2)
    p, q = polynomial(dice.randint(3, 9)) * common, polynomial(2) * common
    other = polynomial(3)
    return [
        case("multiply", [p, q], same_as("P * Q"), mod=str(prime)),
        case("divide", [p + x, q], same_as("(P + x) \\ Q", "(P + x) % Q"), mod=str(prime)),
        case("gcd", [p, q], same_as("(g -> g / pollead(g))(gcd(P, Q))"), mod=str(prime)),
        case("resultant", [p, other], same_as(f"polresultant(P, Mod(1, {prime}) * ({other}))"), mod=str(prime)),
        case("factor", [p], lambda reply: degrees(reply) == gp_degrees(f"factormod({p}, {prime})"), mod=str(prime)),
        case("roots", [p], lambda reply: reply["values"] == gp(f"foreach(vecsort(lift(polrootsmod({p}, {prime}))), r, print(r))").split(),
             mod=str(prime)),
    ]


def main(cli: str, rounds: str = "150", seed: str = "1") -> int:
    dice = random.Random(int(seed))
    return compare(cli, [each for _ in range(int(rounds)) for each in field_cases(dice) + modular_cases(dice)])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
