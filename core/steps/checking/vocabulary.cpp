#include "core/steps/checking/vocabulary.h"

#include "core/base/letters.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

struct Spellings {
    Role role;
    /// Folded, each followed by a bar.
    std::u32string_view list;
    Kind relation = Kind::Equation;
};

constexpr auto spellings = std::to_array<Spellings>({
    {Role::Relation, U"=|==|&=|＝|∈|\\in|equals|"},
    {Role::Relation, U"<|\\lt|", Kind::Less},
    {Role::Relation, U">|\\gt|", Kind::Greater},
    {Role::Relation, U"<=|=<|≤|⩽|≦|\\le|\\leq|\\leqslant|", Kind::LessOrEqual},
    {Role::Relation, U">=|≥|⩾|≧|\\ge|\\geq|\\geqslant|", Kind::GreaterOrEqual},
    {Role::Relation, U"≠|!=|<>|=/=|\\ne|\\neq|cannot be|can't be|no puede ser|nao pode ser|", Kind::NotEqual},
    {Role::About, U"≈|≃|≅|~|~=|=~|\\approx|approx|approximately|aprox|aproximadamente|"},
    {Role::Or, U"or|ou|∨|\\lor|\\vee|\\text{or}|\\text{ or }|o bien|"},
    {Role::And, U"and|∧|&&|&|\\land|\\wedge|\\text{and}|\\text{ and }|but|pero|mas|"},
    {Role::Comma, U";|\\\\|"},
    {Role::Then, U"→|⇒|⟹|⟶|⇔|⟺|↔|∴|=>|==>|->|-->|<=>|<->|\\rightarrow|\\implies|\\iff|\\leftrightarrow|\\to|"
                 U"\\therefore|so|therefore|thus|hence|then|gives|giving|which gives|we get|i.e.|entonces|luego|"
                 U"por lo tanto|por tanto|asi que|es decir|de donde|queda|logo|portanto|entao|assim|dai|ou seja|"},
    {Role::Filler,
     U"solve|simplify|expand|factor|factorise|factorize|calculate|work out|step|paso|passo|ans|answer|final "
     U"answer|solution|solutions|"
     U"root|roots|the|is|are|there|has|it|either|only|both|now|we have|equation|system|valid|true|ok|correct|works|"
     U"twice|double root|d.p.|s.f.|resuelve|resolver|simplifica|simplificar|factoriza|factorizar|desarrolla|"
     U"calcula|respuesta|solucion|soluciones|raices|la|las|es|son|ecuacion|sistema|unica|valida|verdadero|cierto|"
     U"resolva|simplifique|fatore|fatorar|calcule|resposta|solucao|solucoes|raizes|sao|equacao|verdadeiro|"
     U"a solucao e|a resposta e|as solucoes sao|as raizes sao|resultado|result|"
     U"✓|✔|$|\\quad|\\qquad|\\begin{cases}|\\end{cases}|"},
    {Role::Let, U"let|put|set|where|with|sea|haciendo|donde|con|seja|fazendo|onde|com|"},
    {Role::Suppose, U"if|when|for|at|try|test|since|because|as|provided|si|cuando|para|porque|ya que|se|quando|pois|"},
    {Role::Check, U"check|checking|verify|lhs|rhs|comprobacion|comprobamos|verificacion|prueba|verificacao|"
                  U"verificando|prova|"},
    {Role::Reject,
     U"reject|rejected|discard|discarded|extraneous|invalid|not valid|not allowed|not possible|not a solution|"
     U"excluded|impossible|false|never true|contradiction|does not work|doesn't work|fails|✗|✘|no sirve|no vale|"
     U"no valida|no es valida|no es solucion|no cumple|se descarta|se rechaza|descartada|descartamos|extrana|"
     U"imposible|falso|falsa|absurdo|nao serve|nao convem|nao e solucao|nao satisfaz|rejeitada|estranha|impossivel|"},
    {Role::Except, U"except|except for|excepto|salvo|exceto|"},
    {Role::Differentiate, U"differentiate|derivative of|find the derivative of|deriva|derivar|derivada de|derive|"},
    {Role::Integrate, U"integrate|integral of|find the integral of|integra|integrar|integral de|integre|"},
    {Role::Discriminant, U"discriminant|discriminante|disc|"},
    {Role::Quotient, U"quotient|cociente|quociente|"},
    {Role::Remainder, U"remainder|with remainder|rem|resto|con resto|com resto|residuo|"},
    {Role::NoSolution,
     U"∅|ø|{}|{ }|\\emptyset|\\varnothing|no solution|no solutions|no roots|no answer|none|empty set|inconsistent|"
     U"sin solucion|sin soluciones|no hay solucion|no hay soluciones|no tiene solucion|no tiene soluciones|"
     U"ninguna solucion|incompatible|conjunto vacio|sem solucao|sem solucoes|nao ha solucao|nao tem solucao|"
     U"nao existe solucao|nenhuma solucao|conjunto vazio|sistema impossivel|"},
    {Role::NoRealSolution,
     U"∉ ℝ|∉ℝ|∉ r|no real solution|no real solutions|no real root|no real roots|not real|sin solucion real|"
     U"sin soluciones reales|sin raices reales|no hay solucion real|no hay soluciones reales|no hay raices reales|"
     U"no tiene solucion real|no tiene soluciones reales|no tiene raices reales|sem solucao real|sem solucoes reais|"
     U"sem raizes reais|nao ha solucao real|nao ha raizes reais|nao tem solucao real|nao tem raizes reais|"
     U"nao existe raiz real|nao existem raizes reais|nao possui raizes reais|"},
    {Role::AllNumbers,
     U"ℝ|\\mathbb{r}|all real numbers|all reals|all numbers|all real values|all values|any real number|any number|"
     U"every real number|every number|always true|true for all x|"
     U"para todo x|identity|todos los reales|todos los numeros reales|todo numero real|"
     U"cualquier numero real|cualquier numero|identidad|todos os reais|todos os numeros reais|qualquer numero real|"
     U"qualquer numero|identidade|"},
    {Role::InfinitelyMany,
     U"infinitely many|infinitely many solutions|infinite solutions|dependent|infinitas soluciones|"
     U"compatible indeterminado|infinitas solucoes|possivel e indeterminado|"},
});

char32_t foldedCharacter(char32_t code) {
    constexpr std::u32string_view marked = U"áàâãéêíóôõúüñçÁÀÂÃÉÊÍÓÔÕÚÜÑÇØ−–—’′\t\u00A0";
    constexpr std::u32string_view plain = U"aaaaeeiooouuncaaaaeeiooouuncø---''  ";
    if (const std::size_t at = marked.find(code); at != std::u32string_view::npos) {
        return plain[at];
    }
    return isAsciiLetter(code) ? code | 0x20U : code;
}

} // namespace

std::u32string folded(std::u32string_view text) {
    std::u32string result(text);
    std::ranges::transform(result, result.begin(), foldedCharacter);
    return result;
}

std::optional<Phrase> phraseAt(std::u32string_view text) {
    std::optional<Phrase> longest;
    for (const auto& [role, list, relation] : spellings) {
        for (std::u32string_view rest = list; !rest.empty(); rest.remove_prefix(rest.find('|') + 1)) {
            const std::u32string_view each = rest.substr(0, rest.find('|'));
            if (!text.starts_with(each) || (longest && longest->length > each.size())) {
                continue;
            }
            if (text.size() == each.size() || !isAsciiLetter(each.back()) || !isAsciiLetter(text[each.size()])) {
                longest = {role, each.size(), relation};
            }
        }
    }
    return longest;
}

} // namespace polycalc::steps::checking
