#include "core/syntax/prose.h"

#include "core/base/text.h"
#include "core/syntax/vocabulary.h"

#include <array>
#include <cstdlib>
#include <memory>
#include <utf8proc.h>

namespace polycalc::prose {
namespace {

// Besides the names of the calls.
constexpr auto verbs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"solve", " solution solutions resuelve resuelva resolver resolva resolve despeja despeje despejar solucion "
              "soluciones solucao solucoes "},
    {"roots", " zeros zeroes raices ceros raizes "},
    {"factor", " factors factorization factorisation factoriza factorice factorizar factorizacion fatore fatora "
               "fatorar fatorize fatoriza fatorizar fatoracao "},
    {"derive", " differentiate derivative diff deriva derivar derivada diferencie "},
    {"integrate", " integral antiderivative integra integre integrar primitiva antiderivada "},
    {"simplify", " expand normalize simplifica simplifique simplificar desarrolla desarrolle desarrollar expande "
                 "expanda expandir desenvolva desenvolver "},
    {"completesquare", " complete completa completar "},
    {"apart", " partial parciales parciais decompose descompon decomponha "},
    {"discriminant", " discriminante "},
    {"degree", " grado grau "},
    {"gcd", " gcf hcf greatest highest mcd mdc maximo "},
    {"lcm", " least lowest mcm mmc minimo "},
    {"divide", " divida dividir "},
    {"multiply", " multiplica multiplique multiplicar "},
});

constexpr std::string_view articles = " the an a el la los las un una o os as um uma ";

constexpr std::string_view fillers =
    " algebraically all and answer brackets by calculate common completely completing compute consider cubic determine "
    "divisor each elimination equation equations evaluate example exercise express expression factor factoring "
    "factorising find first following for form formula fraction fractions fully function given if in inequality into "
    "is let multiple of out please polynomial problem quadratic question real simultaneous substitution system this "
    "trinomial using what work write "
    "calcula calcular calcule comun completamente cual cuadratica dada dado de del determina ecuacion ecuaciones "
    "ejemplo ejercicio en encuentra encuentre es evalua expresion fracciones funcion halla hallar halle inecuacion "
    "multiplo obten polinomio por pregunta problema reales sea si siguiente siguientes sistema son y "
    "ache avalie comum da do e em encontre equacao equacoes exemplo exercicio expressao fracoes funcao inequacao "
    "qual quais questao reais sao se seguinte seguintes seja ";

// These do change what is asked, or are no instruction at all.
constexpr std::string_view others =
    " about above also approximately are array assuming at axis because below between coefficient constant cube cubed "
    "cuadrado cuando domain donde entonces error false from graph has have hence hint inf infinity integer intercept "
    "inverse limit linear list matrix maximum minimum minus nan none note null number numbers on onde or otherwise "
    "over "
    "para plot plus positive product prove quadrado quando quotient raiz remainder respect root set show sketch slope "
    "square squared such that then therefore times to true undefined units value values variable vertex when where "
    "which "
    "with zero ";

} // namespace

std::string folded(std::string_view word) {
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK | UTF8PROC_CASEFOLD);
    utf8proc_uint8_t* bytes = nullptr;
    const auto size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(word.data()), std::ssize(word), &bytes, options);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, std::free);
    return size < 0 ? std::string(word) : std::string(bytes, bytes + size);
}

std::string_view callAskedBy(std::string_view word) {
    for (const auto& [call, words] : verbs) {
        if (isListed(word, words)) {
            return call;
        }
    }
    const auto call = vocabulary::callNamed(word);
    return call && !call->takesPoints && word != "evaluate" ? call->word : std::string_view();
}

int orderNamed(std::string_view word) {
    constexpr auto ordinals = std::to_array<std::string_view>(
        {" primera primeira ", " second segunda ", " third tercera terceira ", " fourth cuarta quarta "});
    const auto* found = std::ranges::find_if(ordinals, [word](std::string_view each) { return isListed(word, each); });
    return found == ordinals.end() ? 0 : static_cast<int>(found - ordinals.begin()) + 1;
}

bool isFiller(std::string_view word) {
    return isArticle(word) || isListed(word, fillers);
}

bool isArticle(std::string_view word) {
    return isListed(word, articles);
}

bool isKnown(std::string_view word) {
    return isFiller(word) || isListed(word, others) || orderNamed(word) > 0 || !callAskedBy(word).empty() ||
           vocabulary::callNamed(word);
}

} // namespace polycalc::prose
