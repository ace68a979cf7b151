"""Compares random calculations with SymPy, and roots with PARI/GP.

Usage: operations.py CLI [CASES_PER_OPERATION [SEED]]
"""

import random
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass

import sympy
from calculator import Json, any_polynomial, any_rational, ask
from sympy.abc import a, x, y
from sympy.polys.subresultants_qq_zz import sylvester


@dataclass
class Case:
    request: Json
    agrees: Callable[[Json], bool]


def case(op: str, operands: list[sympy.Expr], agrees: Callable[[Json], bool], **options: object) -> Case:
    return Case({"op": op, "args": [str(operand) for operand in operands], "format": "python", **options}, agrees)


def values(reply: Json) -> list[sympy.Expr]:
    return [sympy.sympify(text.replace("1j", "I")) for text in reply["values"]]


def equal_to(*expected: sympy.Expr) -> Callable[[Json], bool]:
    return lambda reply: all(sympy.cancel(got - want) == 0 for got, want in zip(values(reply), expected, strict=True))


def multiple_of(expected: sympy.Expr) -> Callable[[Json], bool]:
    """The two systems scale a gcd differently."""
    return lambda reply: sympy.cancel(values(reply)[0] / expected).is_nonzero is True and not sympy.cancel(
        values(reply)[0] / expected).free_symbols


def same_factors(product: sympy.Expr) -> Callable[[Json], bool]:
    def agrees(reply: Json) -> bool:
        got = {(sympy.Poly(each["factor"], x, y).monic(), each["multiplicity"]) for each in reply["factors"]}
        want = {(sympy.Poly(base, x, y).monic(), power) for base, power in sympy.factor_list(product)[1]}
        return got == want and equal_to(product)(reply)

    return agrees


def same_fractions(fraction: sympy.Expr) -> Callable[[Json], bool]:
    def by_denominator(total: sympy.Expr) -> dict[sympy.Poly, sympy.Expr]:
        parts: dict[sympy.Poly, sympy.Expr] = {}
        for term in sympy.Add.make_args(total):
            key = sympy.Poly(sympy.denom(sympy.cancel(term)), x, domain="QQ").monic()
            parts[key] = sympy.cancel(parts.get(key, 0) + term)
        return parts

    return lambda reply: by_denominator(values(reply)[0]) == by_denominator(sympy.apart(fraction, x))


def same_roots(polynomial: sympy.Expr) -> Callable[[Json], bool]:
    def agrees(reply: Json) -> bool:
        script = f"default(realprecision, 80); foreach(polroots({polynomial}), r, print(real(r), \";\", imag(r)))"
        out = subprocess.run(["gp", "-q", "-f"], input=script.replace("**", "^"), capture_output=True, text=True, check=True)
        wanted = [sympy.Float(re, 80) + sympy.I * sympy.Float(im, 80)
                  for re, im in (line.replace(" ", "").split(";") for line in out.stdout.splitlines())]
        for root in reply["roots"]:
            forms = [sympy.Float(root["re"], 80) + sympy.I * sympy.Float(root["im"], 80)]
            forms += [form.evalf(60) for form in values({"values": [root["exact"]] if root["exact"] else []})]
            near = [each for each in wanted if all(abs(each - form) <= abs(form) * 1e-29 + 1e-70 for form in forms)]
            if len(near) != root["multiplicity"]:
                return False
        return sum(root["multiplicity"] for root in reply["roots"]) == len(wanted)

    return agrees


def any_cases(dice: random.Random) -> list[Case]:
    """One for each operation."""

    def single(most: int = 4) -> sympy.Expr:
        return any_polynomial(dice, [x], dice.randint(1, most))

    def double(most: int = 3) -> sympy.Expr:
        return any_polynomial(dice, [x, y], dice.randint(1, most))

    p, q, common = double(), double(), double(2)
    dividend, divisor = single(8), single()
    fraction = single(6) / (single(2) ** dice.randint(1, 2) * single(2))
    product = sympy.expand(double(2) ** dice.randint(1, 2) * double(2) * single(2))
    low, high = any_rational(dice), any_rational(dice)
    shaped = dice.choice([single(7), single(2) ** 2 * single(), any_polynomial(dice, [x], 2).subs(x, (x - low) ** 2),
                          (x - dice.randint(-2, 2)) ** dice.randint(2, 9) - high])
    points = [(at, any_rational(dice)) for at in dice.sample(range(-9, 10), dice.randint(2, 6))]
    quadratic = any_polynomial(dice, [x, a], 2)
    return [
        case("normalize", [p / q + fraction], equal_to(p / q + fraction)),
        case("add", [p, q], equal_to(p + q)),
        case("subtract", [fraction, q], equal_to(fraction - q)),
        case("multiply", [p, q], equal_to(p * q)),
        case("divide", [dividend, divisor], equal_to(*sympy.div(dividend, divisor, x, domain="QQ"))),
        case("gcd", [p * common, q * common], multiple_of(sympy.gcd(sympy.expand(p * common), sympy.expand(q * common)))),
        case("lcm", [p * common, q * common], multiple_of(sympy.lcm(sympy.expand(p * common), sympy.expand(q * common)))),
        case("compose", [p, q], equal_to(p.subs(x, q))),
        case("derive", [p / q], equal_to(sympy.diff(p / q, y)), var="y"),
        case("integrate", [p], equal_to(sympy.integrate(p, (x, low, high))), **{"from": str(low), "to": str(high)}),
        case("evaluate", [p], equal_to(p.subs({x: low, y: a + 1})), at={"x": str(low), "y": "a + 1"}),
        case("degree", [p * q - common**2], equal_to(sympy.total_degree(sympy.expand(p * q - common**2)))),
        case("factor", [product], same_factors(product)),
        case("roots", [sympy.expand(shaped)], same_roots(sympy.expand(shaped)), digits=30),
        case("roots", [quadratic], lambda reply: bool(reply["values"]) and all(
            abs(quadratic.subs(x, root).subs(a, sympy.Rational(17, 13)).evalf(60, chop=True)) < 1e-20 for root in values(reply))),
        case("apart", [fraction], same_fractions(fraction)),
        # SymPy's own resultant() has the wrong sign for some degrees.
        case("resultant", [p, common], equal_to(sylvester(p, common, x).det(method="berkowitz"))),
        case("discriminant", [p], equal_to(sympy.discriminant(p, x))),
        case("complete-square", [quadratic], equal_to(quadratic)),
        case("collect", [p * q], equal_to(p * q), var="y"),
        case("horner", [dividend], equal_to(dividend)),
        case("tidy", [p * q / common], equal_to(p * q / common)),
        case("interpolate", [str(points)[1:-1]], equal_to(sympy.interpolate(points, x))),
    ]


def compare(cli: str, cases: list[Case]) -> int:
    differences = 0
    for each, reply in zip(cases, ask(cli, [each.request for each in cases])):
        if not reply["ok"] or not each.agrees(reply):
            differences += 1
            print(f"{each.request}\n  gave {reply}")
    print(f"{len(cases)} calculations, {differences} differences")
    return int(differences > 0)


def main(cli: str, rounds: str = "150", seed: str = "1") -> int:
    dice = random.Random(int(seed))
    return compare(cli, [each for _ in range(int(rounds)) for each in any_cases(dice)])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
