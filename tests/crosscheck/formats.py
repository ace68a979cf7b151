"""Hands each format but LaTeX to the programs that it is meant for.

Usage: formats.py CLI
"""

import random
import re
import sys
import tempfile
import zipfile
from fractions import Fraction
from pathlib import Path
from string import ascii_letters

import sympy
from calculator import AWKWARD, Json, any_polynomial, ask, run

POINT = {"x": Fraction(3, 7), "y": Fraction(-5, 2), "x_1": Fraction(11)}
GREEK = "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"
OCTAVE = ("octave-cli", "--quiet", "--norc")
# Long sums, long numbers, and both.
LONG = ["(x + y + x_1 + 1)**30", "(x - y)**20*(x - x_1 + 2*y - 1)**50", "2**15000*x", "(x - 10**3000)**4*y/7"]


def written(cli: str, texts: list[str], form: str, op: str = "normalize") -> list[str]:
    replies: list[Json] = ask(cli, [{"op": op, "args": [text], "format": form} for text in texts])
    return [value for reply in replies for value in reply["values"]]


def python_agrees(codes: list[str], wanted: list[Fraction]) -> bool:
    # 5/3 is a float in Python.
    return all(abs(eval(code, dict(POINT)) - want) * 10**9 <= abs(want) for code, want in zip(codes, wanted, strict=True))


def pari_agrees(folder: Path, codes: list[str], wanted: list[Fraction]) -> bool:
    script = "".join(f"{name} = {value};\n" for name, value in POINT.items())
    script += "".join(f"print(({code}) == {want})\n" for code, want in zip(codes, wanted, strict=True))
    return run(folder, "gp", "-q", "-f", "-s", "500M", text=script).split() == ["1"] * len(codes)


def maxima_agrees(folder: Path, codes: list[str], wanted: list[Fraction]) -> bool:
    script = "".join(f"{name}: {value}$\n" for name, value in POINT.items())
    script += "".join(f"print(is(({code}) = {want}))$\n" for code, want in zip(codes, wanted, strict=True))
    return run(folder, "maxima", "--very-quiet", text=script).split() == ["true"] * len(codes)


def names_are_free(cli: str, folder: Path) -> bool:
    """Each name that a program knows, and each letter, must come out as a variable that all three can have."""
    known = run(folder, "gp", "-q", "-f", text="default(lines, 0)\n?*\n")
    known += run(folder, "maxima", "--very-quiet", text='display2d: false$ for name in apropos("") do print(name)$')
    known += run(folder, *OCTAVE, text='printf("%s ", iskeyword(){:})')
    names = {f'"{name}"' for name in re.findall(r"(?<!\S)[A-Za-z]\w*(?!\S)", known, re.ASCII)} | set(ascii_letters + GREEK)
    codes = written(cli, sorted(names), "explicit")
    pari = "".join(f'print(type({code}) == "t_POL")\n' for code in codes)
    maxima = "".join(f'print(is(symbolp({code}) and not constantp({code}) and string({code}) = "{code}"))$\n' for code in codes)
    octave = "".join(f'disp(isvarname("{code}"))\n' for code in codes)
    return (run(folder, "gp", "-q", "-f", text=pari).split() == ["1"] * len(codes)
            and run(folder, "maxima", "--very-quiet", text=maxima).split() == ["true"] * len(codes)
            and run(folder, *OCTAVE, text=octave).split() == ["1"] * len(codes))


def libreoffice_opens(folder: Path, formulas: list[str]) -> bool:
    """What it saves again must have the same numbers, fractions and powers."""

    def skeleton(mathml: str) -> list[str]:
        return re.findall(r"<mn>[^<]*|<mfrac|<msqrt|<mroot|<m(?:sub)?sup", mathml.replace("msubsup", "msup"))

    for index, formula in enumerate(formulas):
        (folder / f"{index}.mml").write_text('<?xml version="1.0" encoding="UTF-8"?>\n' + formula, encoding="utf-8")
    run(folder, "soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "odf",
        *(f"{index}.mml" for index in range(len(formulas))))
    saved = (zipfile.ZipFile(folder / f"{index}.odf").read("content.xml").decode() for index in range(len(formulas)))
    return all(skeleton(formula) == skeleton(again) for formula, again in zip(formulas, saved))


def main(cli: str) -> int:
    dice = random.Random(1)
    symbols = sympy.symbols(list(POINT))
    samples = [any_polynomial(dice, symbols, 3) / (any_polynomial(dice, symbols, 1) if index % 2 else 1) for index in range(100)]
    texts = [str(sample) for sample in samples] + LONG
    wanted = [Fraction(str(sample.subs(POINT))) for sample in samples] + [eval(text, dict(POINT)) for text in LONG]
    typeset = written(cli, texts[:6] + AWKWARD, "mathml") + written(cli, ["x^2 + x + 1", "x^5 - 2"], "mathml", "roots")
    explicit = written(cli, texts, "explicit")

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        outcomes = {"Python": python_agrees(written(cli, texts, "python"), wanted)}
        sys.set_int_max_str_digits(0)  # only now, since Python's own limit is part of the test
        outcomes |= {
            "PARI/GP": pari_agrees(folder, explicit, wanted),
            "Maxima": maxima_agrees(folder, explicit, wanted),
            "Names in PARI/GP, Maxima and Octave": names_are_free(cli, folder),
            "LibreOffice": libreoffice_opens(folder, typeset),
        }
    for program, agrees in outcomes.items():
        print(f"{program}: {'agrees' if agrees else 'DIFFERS'}")
    return int(not all(outcomes.values()))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
