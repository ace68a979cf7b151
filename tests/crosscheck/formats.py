"""Hands each format to the program that it is meant for.

Usage: formats.py CLI
"""

import random
import re
import subprocess
import sys
import tempfile
import zipfile
from fractions import Fraction
from pathlib import Path

import sympy
from calculator import Json, any_polynomial, ask

POINT = {"x": Fraction(3, 7), "y": Fraction(-5, 2), "x_1": Fraction(11)}
AWKWARD = ['"<b>&\\%" x^2 + "a_b^c~#${}"', "α^2 Ω - v_{max}/3", '"rate"^10 x_12']


def written(cli: str, texts: list[str], form: str, op: str = "normalize") -> list[str]:
    replies: list[Json] = ask(cli, [{"op": op, "args": [text], "format": form} for text in texts])
    return [value for reply in replies for value in reply["values"]]


def run(folder: Path, *command: str, text: str = "") -> str:
    return subprocess.run(command, cwd=folder, input=text, capture_output=True, text=True, check=True).stdout


def python_agrees(codes: list[str], wanted: list[Fraction]) -> bool:
    # 5/3 is a float in Python.
    return all(abs(eval(code, dict(POINT)) - want) <= abs(want) * 1e-9 for code, want in zip(codes, wanted, strict=True))


def pari_agrees(folder: Path, codes: list[str], wanted: list[Fraction]) -> bool:
    script = "".join(f"{name} = {value};\n" for name, value in POINT.items()) + "".join(f"print({code})\n" for code in codes)
    return [Fraction(line) for line in run(folder, "gp", "-q", "-f", text=script).splitlines()] == wanted


def latex_compiles(folder: Path, formulas: list[str]) -> bool:
    body = "\n\n".join(f"${formula}$" for formula in formulas)
    preamble = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n"
    (folder / "all.tex").write_text(preamble + body + "\n\\end{document}\n", encoding="utf-8")
    run(folder, "pdflatex", "-halt-on-error", "-interaction=batchmode", "all.tex")
    return "<b>&\\%" in run(folder, "pdftotext", "all.pdf", "-").replace(" ", "")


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
    texts = [str(sample) for sample in samples]
    wanted = [Fraction(str(sample.subs(POINT))) for sample in samples]

    def typeset(form: str, count: int) -> list[str]:
        return written(cli, texts[:count] + AWKWARD, form) + written(cli, ["x^2 + x + 1", "x^5 - 2"], form, "roots")

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        outcomes = {
            "Python": python_agrees(written(cli, texts, "python"), wanted),
            "PARI/GP": pari_agrees(folder, written(cli, texts, "explicit"), wanted),
            "LaTeX": latex_compiles(folder, typeset("latex", 100)),
            "LibreOffice": libreoffice_opens(folder, typeset("mathml", 6)),
        }
    for program, agrees in outcomes.items():
        print(f"{program}: {'agrees' if agrees else 'DIFFERS'}")
    return int(not all(outcomes.values()))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
