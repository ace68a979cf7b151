"""Asks polycalc-cli, and makes random polynomials to ask about."""

import json
import random
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import sympy

Json = dict[str, Any]

AWKWARD = ['"<b>&\\%" x^2 + "a_b^c~#${}"', "α^2 Ω - v_{max}/3", '"rate"^10 x_12', '"Δt"^2 + Α ο ς ά + x_Β']


def run(folder: Path, *command: str, text: str = "") -> str:
    return subprocess.run(command, cwd=folder, input=text, capture_output=True, text=True, check=True).stdout


def ask(cli: str, requests: Sequence[Json]) -> list[Json]:
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    done = subprocess.run([cli, "--json"], input=lines, capture_output=True, encoding="utf-8", check=True)
    replies = [json.loads(line) for line in done.stdout.splitlines()]
    if len(replies) != len(requests):
        raise RuntimeError(f"{len(requests)} requests got {len(replies)} replies")
    return replies


def any_rational(dice: random.Random) -> sympy.Rational:
    size = 10**25 if dice.random() < 0.03 else 9
    return sympy.Rational(dice.randint(-size, size) or 1, dice.choice([1, 1, 1, 1, 2, 3, 7]))


def any_polynomial(dice: random.Random, symbols: Sequence[sympy.Symbol], degree: int) -> sympy.Expr:
    """Has exactly this degree in the first symbol."""
    total = any_rational(dice) * symbols[0] ** degree
    for _ in range(dice.randint(1, 4)):
        others = sympy.prod([symbol ** dice.randint(0, 2) for symbol in symbols[1:]])
        total += any_rational(dice) * symbols[0] ** dice.randrange(degree) * others
    return total
