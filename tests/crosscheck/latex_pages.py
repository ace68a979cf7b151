"""Has pdfLaTeX set formulas and workings, long and odd ones too. They must compile, and keep within the page.

Usage: latex_pages.py CLI
"""

import re
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path

from calculator import AWKWARD, ask, run

SIGNS = "≤≥≠≈±×÷·√∞∈ℝ°€²₁«»"
LETTERS = "".join(chr(code) for code in range(0xC0, 0x500) if unicodedata.category(chr(code)) in ("Lu", "Ll"))
WORKINGS = [
    ["roots", "x^3 - x - 1"],
    ["roots", "x^7 - 2", "--digits", "40"],
    ["roots", "123456789012345678901234567890123456789x^2 - 987654321098765432109876543210987654321x + 1"],
    ["normalize", "(x + y + 1)^6"],
    ["normalize", "(x + 1)^1500"],
    ["normalize", "(x + y + z + 1)^30"],
    ["normalize", "2^15000x"],
    ["factor", "x^60 - 1"],
    ["multiply", "(x + 2)^7", "x^6 - 3x^5 + 7x^4 - x^3 + 11x^2 - 5x + 9"],
    ["divide", "x^12 - 300x^7 + 1", "7x^2 - 3x + 1"],
    ["divide", "x^24 - 1", "x - 3"],
    ["add", "(x + 1)^9/(x - 2)^8", "1/(x + 3)^4"],
    ["derive", "(x^5 + 3x^4 - x + 1)/(x^4 + 7x^3 + x^2 + 3)"],
    ["integrate", "(x + 1)^12", "--from", "1/3", "--to", "7"],
    ["apart", "1/((x - 1)^3(x^2 + 1)^2(x + 5))"],
    ["gcd", "x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5", "3x^6 + 5x^4 - 4x^2 - 9x + 21"],
    ["interpolate", "(0, 1), (1, 3), (2, 70), (3, -1), (5, 2), (8, 13)"],
    ["normalize", '("Δt" + "скорость" + Α)^2'],
    ["normalize", " + ".join(f'2"a{each}"' for each in "中😀" + SIGNS)],
    *(["normalize", " + ".join(f'2"a{each}"' for each in LETTERS[at:at + 100])] for at in range(0, len(LETTERS), 100)),
]


def fault_of(folder: Path, body: str, must_show: str = "") -> str | None:
    preamble = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n"
    (folder / "page.tex").write_text(preamble + body + "\n\\end{document}\n", encoding="utf-8")
    log = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex"], cwd=folder,
                         capture_output=True, text=True, errors="replace", check=False).stdout
    if fault := re.search(r"^(!|Overfull).*", log, re.MULTILINE):
        return fault.group()
    return None if must_show in run(folder, "pdftotext", "page.pdf", "-").replace(" ", "") else f"{must_show} is missing"


def main(cli: str) -> int:
    requests = [{"op": "normalize", "args": [text]} for text in [*AWKWARD, "(x/2 - 1)^3/(y + 1)"]]
    requests += [{"op": "roots", "args": [text]} for text in ("x^2 + x + 1", "x^5 - 2")]
    replies = ask(cli, [request | {"format": "latex"} for request in requests])
    formulas = "\n\n".join(f"${value}$" for reply in replies for value in reply["values"])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        faults = {"formulas": fault_of(folder, "\\raggedright\n" + formulas, "<b>&\\%")}
        for call in WORKINGS:
            steps = run(folder, str(Path(cli).resolve()), *call, "--steps", "--format", "latex")
            faults[" ".join(call)[:60]] = fault_of(folder, steps)
    for what, fault in faults.items():
        if fault:
            print(f"LaTeX: {what}: {fault}")
    print(f"LaTeX: {'DIFFERS' if any(faults.values()) else 'agrees'}")
    return int(any(faults.values()))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
