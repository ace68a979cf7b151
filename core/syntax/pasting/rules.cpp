#include "core/syntax/pasting/rules.h"

#include <array>

namespace polycalc::pasting {
namespace {

using enum Rule::Action;
using enum Pattern::Place;

constexpr auto lostExponent = MessageLiteral("lost-exponent", "Has “%1” lost an exponent on its way?");
constexpr auto tagOrFactor =
    MessageLiteral("tag-or-factor", "Is “%1” the number of an equation or of a footnote, or is it a factor?");

// clang-format off
constexpr auto ruleTable = std::to_array<Rule>({
    // Markdown and HTML
    {"- $x + 1$", Ask, Here, R"(\s*(?&minus) +(\\\(.*\\\)|(\$\$?|`)[^$`]+\2|\*\*[^*]+\*\*)[\s.]*\z)", "$1", "-($1)",
     MessageLiteral("bullet-or-minus", "Does “%1” start with the bullet of a list, or with a minus?")},
    {"• x", Omit, Start, R"((?:\*|•|◦|▪|‣|●|#{1,6})(?&gap)+)"},
    {"```python\nx\n```", Omit, Whole, R"((?s)(?:```|~~~)(?:[\w+]* *\r?\n)?(.+?)\s*(?:```|~~~))", "$1"},
    {"`x`", Omit, Anywhere, R"((?<![\d.])`([^`\n]+)`)", "$1"},
    {"*x* + 1", Omit, Anywhere, R"((?<![^\s(+-])\*([A-Za-z])\*(?![\w(*])|(?<!\*)\*([A-Za-z])\*(?=²|³|[\^)]| (?:[+=]|(?&minus)) ))", "$1$2"},
    {"**x + 1**", Omit, Start, R"((\*{1,3}|__?)(?![\s*])(.+?)(?<![\s*])\1(?![\w(*]))", "$2"},
    {"Factor **x**", Omit, End, R"((?<=[\w:] )\*\*(?![\s*])(.+)\*\*)", "$1"},
    {"<code>x</code>", Tidy, Anywhere, R"(</?(?:strong|code|span|div|math)(?: [^<>]*)?>|</[bp]>|<[bp]>(?=.*</[bp]>))"},

    // What programs print around a formula
    {"syms x\nx", Omit, Start, R"((?:>>>? *)?(?:syms [\w ,]+|(?:[\w ,]+= *)?(?:\w+\.)?(?:[sS]ymbols?|var)\([^()]*\))"
     R"(|(?:from [\w.]+ )?import [\w.*, ]+|\w\.<[\w, ]+> *=.*) *[;\r\n]+(?=\s*\S))"},
    {">>> 1 - x\n-x + 1", Ask, Whole,
     R"((?:>>>?|sage:|julia>|gp ?>|\?|In ?\[\d+\]:=?|\(%i\d+\)) ?((?:[^][(){}\n]|(?&group))++)(?<![-+*/\\])\n\s*+(?!\.\.\.|\+)((?s:.*)\S))",
     "$2", "$1", MessageLiteral("input-or-output", "“%1” is what a program was given, and what it answered. Which one do you want?")},
    {">>> x", Omit, Start, R"(sage:|(?:julia|gp|octave|maxima|magma)(?::\d+)? ?>|(?:\d+>>|>{1,3})(?!=)|-->|\?)"},
    {"Out[3]= x", Omit, Start, R"((?:In|Out) ?\[\d*\](?://\w+)? ?(?::=|[:=])|\(%[iot]\d+\)|%\d+ =|i\d+ :(?= )|o\d+ =|\[1\](?= +(?&number) ))"},
    {"x + ...\n1", Tidy, Anywhere, R"(\n\.{3,4}:? |(?: \.\.\.|(?<!\\)\\) *\r?\n(?=\s*\S))", " "},
    {"Transfer function: s", Omit, Start, R"((?i)(?:transfer function|zero/pole/gain)\b[^:\n]*:\s*(?:y\d:)?)"},
    {"s\nContinuous-time model.", Omit, End, R"(\n *\K(?:(?:Continuous|Discrete)-time [\w/ ]+\.?|Sampl(?:e|ing) time:.*|Model Properties))"},
    {"2x + 1, R^2 = 0.9", Omit, End, R"((?:[,;]\s|\n|\()\s*[Rr](?:²|\^?2|\^\{2\}) ?= ?(?:0[.,]\d+|1(?:[.,]0+)?)\)?)", "", "", {},
     R"(\A(?:\W*(?:y|f\(x\)) ?=)?[^=Rr]*x[^=Rr]*[Rr][^Rr]*\z)"},
    {"2x + 1 R² = 0.9", Omit, End, R"((?:(?<=\d)|(?<=x)\s)(?&gap)*R(?:²|2) = (?:0[.,]\d+|1))", "", "", {}, R"(\A\s*y ?=|x.*R\S+ = 0)"},
    {"x # a comment", Omit, End, R"((?&gap)(?:#|%|//) ?(?!Simplify|FullSimplify|Factor|Expand|Apart|Together)[A-Za-z][a-z]*(?:[a-z]{2}| [a-z]{3}).*)"},
    {"x^2$", Tidy, End, R"((?<=[\w)\]])[$:])", ";", "", {}, R"(\A[^$]*\d[^$]*\$?\s*\z)"},

    // What books print around it
    {"x [4 marks]", Omit, End, R"((?i)[[(] *(?:total:? )?\d+(?:[.,]\d)? ?(?:marks?|points?|pts?\.?|puntos?|pontos?|valor(?:es)?) *[])])"},
    {"x + constant", Omit, End, R"(\+ ?(?:constante?|const)\b|= ?\?)"},
    {"x (Eq. 3)", Omit, End, R"(\((?i:eqn?|ec|equation)\.? ?[\d.]+\)|\[citation needed\])"},
    {"Q3. x", Omit, Start, R"((?:Q|Ex|Ej)\.? ?\d+[a-z]?[.):](?=\s))"},
    {"What is 2x?", Tidy, End, R"(\?)", "", "", {}, R"(\A\W*[A-Za-z]\S+ )"},
    {"x + 1,", Tidy, End, R"((?<=[^\\,]),|\\\\)"},

    // LaTeX
    {R"(\\frac{1}{2})", Tidy, Anywhere, R"(\\\\)", R"(\)", "", {}, // as a string in a program has it
     R"(\A(?=(?:[^\\]|\\\\)*+\z)(?s:.*)\\\\(?:[dt]?frac|left|sqrt|cdot|times|int|begin|\(|\[(?!\d)))"},
    {R"(x \tag{4})", Omit, Anywhere, R"(\\(?:tag\*?|label)\s*(?&group)|\\eqno\s*\(\w+\))"},
    {R"(\underbrace{x}_{a})", Omit, Anywhere, R"(\\(?:under|over)brace\s*((?&group))(?:\s*[_^](?:(?&group)|\\\w+(?&group)|\w))?)", "$1"},
    {R"(\boxed{x})", Omit, Anywhere, R"(\\(?:boxed|fbox|underline)\b|\\(?:(?:text)?color|colorbox)\s*(?:\[\w+\])?\{[^{}]*\})"},
    {R"(\begin{equation}x\end{equation})", Tidy, Anywhere,
     R"(\\(?:begin|end)\{(?:equation|displaymath|math|multline|dmath)\*?\}|\\(?:(?:no)?limits|notag|strut|[lL]arge|small)(?![A-Za-z]))", " "},
    {R"(\begin{split}x\end{split})", Tidy, Anywhere, R"(\\(begin|end)\{(?:split|alignat|alignedat|flalign)\*?\}(?:\{\d\})?)", R"(\$1{aligned})"},
    {R"($x \\ &\quad + 1$)", Tidy, Anywhere, R"(&\s*(?:\\(?:q?quad|[ ,;]|h?phantom(?&group))\s*)+(?=[-+=])|(?<=[-+=&])\s*\{\}|(?<![\w^])\{\}(?=\s*[-+=]))", " "},
    {R"(x \\[2pt] + 1)", Tidy, Anywhere, R"((?<=\\\\)\[[\d.]+[a-z]{2}\])"},
    {R"({x \over 2})", Tidy, Anywhere, R"(\{((?:[^{}]|(?=\{)(?&group))*?)\\over(?![a-z])((?:[^{}]|(?=\{)(?&group))*+)\})", R"({\frac{$1}{$2}})"},
    {R"((x)^{\prime})", Tidy, Anywhere, R"(\^\s*\{\s*((?:\\prime\s*)+)\}|\^\s*(\\prime))", "$1$2"},
    {R"(\text{Solve } x = 1)", Tidy, Anywhere, R"(\\(?:text\w*|mbox)\s*\{(?=[ ]|[^{}]*[ :]\})((?=[^{}]*\w\w)[A-Za-z\x80-\xFF ,.:]+)\})", " $1 "},
    {R"(\int^1_0 x dx)", Tidy, Anywhere, R"((\\int|∫)\s*\^\s*((?&group)|\w)\s*_\s*((?&group)|\w))", "$1_{$3}^{$2}"},

    // Assignments, labels and the heads of functions
    {"def f(x): return x", Omit, Start, R"(def (?&name)(?&group)[^:\n]*:|return\b|(?:const |var |double |float |poly )+(?=(?&name) ?=))"},
    {"f := x -> x", Omit, Start, R"((?:(?&name)\s*(?::=?|=|<-|\\colon)\s*(?:[^,]{0,60}(?:\\to|→)[^,]{0,60},\s*)?)?(?:lambda [\w ,]+:|(?:@|function ?)\([\w ,]+\))"
     R"(|(?:(?&name)|\([\w ,]+\))\s*(?:\|?--?>|↦|⟼|→|\\(?:long)?mapsto\b|\\to\b)))"},
    {"Function[x, x]", Omit, Whole, R"((?<word>Function|Lambda)[([](?&argument),\s*((?&argument))[])])", "$2"},
    {"f = x => x", Omit, Start, R"((?:(?&name)\s*=\s*(?&name)|(?:(?&name)\s*=\s*)?\([a-z](?:, ?[a-z])*\)|([a-z])(?= ?=>)(?=.*\*.*\b\1\b|.*\b\1 ?\*))\s*=>)"},
    {"f[x_] := x", Omit, Start, R"((?&name)\[(?:\w+_,? ?)+\]\s*:?=)"},
    {"ans = x", Omit, Start, R"(ans *=(?!=)(?: \(sym\))?|(?&name) = \(sym\))"},
    {"poly = x", Omit, Start, R"((?<word>(?i:answer|result|resultado|res|out|poly|pol|polynomial|expr|eqn?|num|den|sys|area|volume|perimeter|cost)"
     R"(|profit|revenue|height|distance|total)\d*|[pqfg]\d+|[A-Za-z]{2,}_[a-z]{3}\w*) *(?::=?|<- |=(?=[^=]*[A-Za-z[][^=]*(?:[<>]|==|\z))))"},
    {"p: x + 1;", Omit, Start, R"((?&name)(?:\([\w, ]+\))? = *\r?\n *\r?\n|(?&name)\s*:=|[A-Za-z]\d* ?:(?=.*[a-z].*;\s*\z)|[A-Za-z]\d*:(?= .*[a-z])|=(?![=<>/]))"},
    {"f^{(3)}(x) = x", Omit, Start, R"([A-Za-z](?:\^\{\(\d+\)\}|\^\(\d+\)|⁽(?:²|³|⁴|⁵)⁾)\([a-z]\) ?=)", "", "", {}, R"(\A\W*[fgpy])"},

    // Other systems' wrappers
    {"sp.factor(x)", Tidy, Anywhere, R"(\b(?:sp|sym|sympy|np|numpy|math|Math|polynomial|Polynomials)\.(?=\w+\(|polynomial\.))"},
    {"float64(0.5)", Respell, Anywhere, R"(\b(?<word>u?(?:float|int)\d\d|Integer|Float|Decimal|sym|S(?=\(\d+\)/))\(['"]?((?&number))['"]?\))", "($2)"},
    {"Symbol('x')", Omit, Anywhere, R"(\b(?<word>Symbol|sympify|str2sym|sym|parse_expr)\((['"])([^'"]+)\2\))", "($3)"},
    {"Rational(2, 3)", Respell, Anywhere, R"(\b(?<word>Rational|Fraction)[([]((?&argument)),\s*((?&argument))[])])", "(($2)/($3))"},
    {"pow(x, 2)", Respell, Anywhere, R"(\b(?<word>(?i:pow|power))[([]((?&argument)),\s*((?&argument))[])])", "(($2)^($3))"},
    {"Eq(x, 2)", Respell, Anywhere, R"(\b(?<word>Eq)\(((?&argument)),\s*((?&argument))\))", "$2 = $3"},
    {"Poly(x, x, domain='ZZ')", Omit, Whole, R"((?<word>Poly|PurePoly)\(((?&argument))(?:,\s*(?:domain='?[ZQR]{2}(?:\[[\w,]+\])?'?|(?&name)))*\))", "$2"},
    // With another domain, NumPy's coefficients are those of a shifted variable.
    {"Polynomial([1., 2.])", Respell, Anywhere,
     R"(\b(?<word>Polynomial|Polrev)\(\[([^][]+)\](?:,\s*(?:(?:domain|window)=\[-1\.?,\s*1\.?\]|symbol='x'))*\))", "[!2]"},
    {"array([1, 2])", Omit, Anywhere, R"(\b(?<word>array|poly1d|Pol|poly2sym)\((\[[^][]+\])(?:,\s*dtype=\w+)?\))", "$2"},
    {"Polynomial(1 + x)", Omit, Whole, R"((?<word>Polynomial)\((?!\[)((?&argument))\))", "$2"},
    {"x[[1]]", Respell, Anywhere, R"(\b(?<word>Subscript)\[([A-Za-z]), ?(\d+)\]|(?<=[A-Za-z])\[\[(\d+)\]\])", "$2_{$3$4}"},
    {"(x).factor()", Respell, Whole, R"(((?&group))\.(factor|expand|simplify|diff|derivative|integrate|roots|apart)\(\))", "$2$1"},
    {"x // Factor", Respell, Anywhere, R"(\A([^/]++(?:/[^/]++)*+)//\s*((?:Full)?Simplify|Factor|Expand|Apart|Together)\s*\z)", "$2($1)"},
    {"2*%i", Omit, Anywhere, R"((?<![\w}])%(?=i\b|pi\b))"},

    // Their names for our operations, and their ways to give arguments
    {"cancel(x)", Respell, Anywhere, R"(\b(?<word>(?i:cancel|together|(?:full)?ratsimp|ratexpand|normal|FullSimplify|ExpandAll|simplifyFraction)"
     R"(|comDenom|simplificar|desarrollar|expandir))(?=[([]))", "simplify"},
    {"fatorar(x)", Respell, Anywhere, R"(\b(?<word>(?i:factorizar?|fatorar))(?=[([]))", "factor"},
    {"partfrac(1/x)", Respell, Anywhere, R"(\b(?<word>(?i:partfrac|partial_?fractions?))(?=[([]))", "apart"},
    {"convert(1/x, parfrac, x)", Respell, Anywhere, R"(\bconvert\(((?&argument)),\s*parfrac((?:,(?&argument))?)\))", "apart($1$2)"},
    {"zeros(x, x)", Respell, Anywhere, R"(\b(?<word>(?i:c?zeros|polroots|[np]roots|allroots|ra(?:i|í)[cz]es))(?=[([]))", "roots"},
    {"fsolve(x = 1)", Respell, Anywhere, R"(\b(?<word>(?i:[cfn]solve|vpasolve|solveset|linsolve|Reduce|resolver|resuelve))(?=[([]))", "solve"},
    {"int(x, x)", Respell, Anywhere, R"(\b(?<word>int(?=\([^)]*[a-z(])|(?i:intformal|polyint|integral|integrar))(?=[([]))", "integrate"},
    {"D[x, x]", Respell, Anywhere, R"(\b(?<word>(?i:deriv|polyder|differentiate|derivada|derivar)(?=[([])|D(?=\[(?&argument),\s*[{a-z])))", "diff"},
    {"mcd(x, 2)", Respell, Anywhere, R"(\b(?<word>(?i:PolynomialGCD|gcf|hcf|mcd|mdc))(?=[([](?&argument),))", "gcd"},
    {"mcm(x, 2)", Respell, Anywhere, R"(\b(?<word>(?i:PolynomialLCM|mcm|mmc))(?=[([](?&argument),))", "lcm"},
    {"poldisc(x)", Respell, Anywhere, R"(\b(?<word>poldisc)(?=\())", "discriminant"},
    {"subs(x, x, 2)", Respell, Anywhere, R"(\b(?<word>subs(?=\((?&argument), ?[a-z],)|polyval)(?=\())", "evaluate"},
    {"conv(x, x)", Respell, Anywhere, R"(\b(?<word>conv|polymul)(?=\((?&argument),))", "multiply"},
    {"D_x(x)", Respell, Anywhere, R"((?:\bD|∂|\\partial)_(?|([a-z])|\{([a-z])\})(?= ?(?:[([]|\\left)))", "d/d$1"},
    {"polresultant(x, x)", Respell, Anywhere, R"(\b(?<word>polresultant)(?=\())", "resultant"},
    {"factor(x, x)", Omit, Anywhere, R"((?i)\b(?:factor|expand|simplify)[([](?&argument)\K,\s*[a-z]\s*(?=[])]))"},
    {"integrate(x, (x, 0, 1))", Tidy, Anywhere,
     R"((?i)\b(?:diff|derivative|integrate)[([](?:(?&argument),)+?\s*\K[({]\s*((?&name)\s*(?:,(?&argument))+)[)}])", "$1"},
    {"integrate(x, x = 0..1)", Tidy, Anywhere, R"(,\s*([a-z])\s*=\s*((?:[^.,]|\.\d)+)\.\.(?!\.))", ", $1, $2, "},
    {"diff(x, x$2)", Tidy, Anywhere, R"(,\s*([a-z])\$(\d+)\))", ", $1, $2)"},

    // Other spellings
    {"1.5`16", Omit, Anywhere, R"((?<=[\d.])`(?:\d+\.?\d*)?)"},
    {"1//2", Respell, Anywhere, R"((?<=[\w)])//(?=[\d(])|(?<=\d) // (?=\d))", "/"},
    {"1_000", Tidy, Anywhere, R"(\b\d+\K_(?=\d{3}(?!\d)))"},
    {"x = 1 for x > 0", Respell, Anywhere, R"(,? (?:for|where|when|with|given|if|para|donde|onde|con|com) (?=[a-z] ?(?:[<>]|≤|≥)))", " and ", "", {}, "[^<>]="},
    {"x plus 1", Respell, Anywhere, R"((?<=\s)(?<word>plus|más|mais)(?=\s+[\w(]))", "+"},
    {"x minus 1", Respell, Anywhere, R"((?<!\S)(?<word>minus|menos)(?=\s+[\w(]))", "-"},
    {"2 times x", Respell, Anywhere, R"((?<=[\w)]\s)(?<word>times|vezes)(?=\s+[\w(]))", "*"},
    {"x divided by 2", Respell, Anywhere, R"((?<=[\w)]\s)(?:divided by|dividido (?:por|entre))(?=\s+[\w(]))", "/"},
    {"x equals 2", Respell, Anywhere, R"((?<=[\w)]\s)(?:equals|(?:is|es|é) (?:equal to|igual a))(?=\s))", "="},
    {"x squared", Respell, Anywhere, R"((?<=[\w)]) (?:squared|a[lo] [cq]uadrado)\b)", "^2"},
    {"x cubed", Respell, Anywhere, R"((?<=[\w)]) (?:cubed|a[lo] cubo)\b)", "^3"},

    // Values that are likely not what was meant
    {"4.5×10-3", Ask, Anywhere, R"((?:\d[.,]\d+ ?(?:×|·|⋅|\*|x)|\d ?(?:×|·|⋅|[*x](?= ?10(?:−|–)))) ?\K10(?&minus)(\d+))", "10^{-$1}", "10 - $1", lostExponent},
    {"4.5×103", Ask, Anywhere, R"(\d[.,]\d+ ?× ?\K10([1-9]\d?)(?![\d.,^]))", "10^{$1}", "(10$1)", lostExponent},
    {"H(z) = 1 + 2z-1", Ask, Anywhere, R"((?<![(A-Za-z])([zq])(?&minus)(\d+))", "$1^{-$2}", "$1 - $2", lostExponent,
     R"((?s)\A(?!.*(?:\^|²|³|⁻))(?=.* (?:\+|(?&minus)) ).*(?:\([zq]\)|[zq](?:−|–)\d))"},
    {"1 + x + O(x^2)", Ask, End, R"(\+\s*(?:(?:\\\w+\s*\{?O\}?|𝒪|Order|[Oo])\s*(?:\\left)?(?![^])]*[-+])(?&group)(?:\^\d+)?|\.\.\.|…|⋯|\\[cl]?dots))", "", "",
     MessageLiteral("series", "“%1” stands for the rest of a series. Leave it out?")},
    {"x + 1   (3)", Ask, Anywhere, R"((?<=[^\s(+*/=-])(?:,? *\t\s*|,?(?&gap){2,}+(*SKIP)|,? *(?:\.{3,}|(?:…)+|(?:\\q?quad)+)\s*))"
     R"((\(\d+(?:\.\d+)?[a-z]?\)|\[\d+\])(?=[ $.]*(?:\r?\n|\\\\|\\\]|\z)))", "", "*$1", tagOrFactor},
    {"x + 5.[7]", Ask, End, R"((?:[.,] ?|(?<=\d|²|³|\)) ?|(?<=[a-z]) )((?:\[\d+\])+))", "", "*$1", tagOrFactor, "[A-Za-z]"},
    {"0.5f*x", Ask, Anywhere, R"(\d\.\d*\K([fF])\b)", "", "*$1",
     MessageLiteral("float-suffix", "Does “%1” after a number mark a float, or is it a variable?"), R"(\d\.\d*[fF] ?\*|\* ?\d+\.\d*[fF]\b)"},
    {"y = 2x\n= x + x", Ask, Anywhere, R"((?<==)(?=[^=]*+=)(?=[^=\w]*+\w)[^=]*?(?<![-+*/\s])\s*(?:\\\\|\n)[\s&]*=)", "", "",
     MessageLiteral("working", "These lines are a working. Do you want its last line?")},
    {"x => 3", Ask, Anywhere, "=>", ">=", "", MessageLiteral("arrow", "Does “%1” mean “greater than or equal to”?")},
    {"1.5d0*x", Ask, Anywhere, R"(\d\.\d*\K([dD])(0|[-+]0\d)\b)", "e$2", "",
     MessageLiteral("fortran-exponent", "Is “%1” a power of ten, as Fortran writes it?")},
    {R"(1 2 {\displaystyle x})", Ask, Anywhere, R"(\A([^\\]*?[\w)])\s*(\{\\displaystyle(?:[^{}]|(?=\{)(?&group))*+\})[\s.,]*\z)", "$2", "$1*$2",
     MessageLiteral("doubled-text", "“%1” seems to hold one formula twice. Keep only its LaTeX, or multiply?")},
});
// clang-format on

} // namespace

std::span<const Rule> allRules() {
    return ruleTable;
}

} // namespace polycalc::pasting
