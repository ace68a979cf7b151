#include "core/operations/numbers.h"

#include "core/base/named.h"
#include "core/base/utf8.h"
#include "core/evaluation/evaluate.h"

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 3> overNames = {"rationals", "reals", "complex"};

Rational modulusOf(const std::string& text) {
    if (isDigits(text)) {
        return Rational::fromDecimal(text);
    }
    try {
        if (const RationalFunction value = evaluateWithinBudget(readOrFail(text).expression).value;
            value.isConstant()) {
            return value.numerator().content();
        }
    } catch (const Failure&) {
        failNotPrime(text); // the span would be of no input
    }
    failNotPrime(text);
}

} // namespace

Over overNamed(std::string_view text) {
    return enumeratorNamed<Over>(overNames, text).value_or(Over::Extension);
}

std::string_view nameOf(Over over) {
    return over == Over::Extension ? "" : overNames.at(static_cast<std::size_t>(over));
}

std::shared_ptr<Domain> domainFor(const Settings& settings) {
    if (settings.modulus.empty()) {
        return std::make_shared<Radicals>();
    }
    if (!settings.over.empty()) {
        fail(ErrorCode::BadRequest,
             Message("mod-and-over", "Work either modulo a prime or over other numbers, not both."));
    }
    return std::make_shared<Residues>(modulusOf(settings.modulus));
}

std::vector<Expression> numbersListedIn(const Settings& settings) {
    std::vector<Expression> numbers;
    std::string_view rest = overNamed(settings.over) == Over::Extension ? trimmed(settings.over) : "";
    while (!rest.empty()) {
        const std::string_view item = rest.substr(0, rest.find_first_of(",;"));
        rest.remove_prefix(std::min(item.size() + 1, rest.size()));
        const auto outcome =
            read(item, {.imaginary = settings.reading.imaginary.empty() ? "i" : settings.reading.imaginary});
        const auto* reading = std::get_if<Reading>(&outcome);
        if (reading == nullptr || !reading->variables.empty() || contains(reading->expression.root(), Kind::Call)) {
            fail(ErrorCode::BadRequest,
                 Message("bad-over",
                         "“over” takes rationals, reals, complex, or numbers such as √2, i. “%1” is none of these.")
                     .with(utf8::shortened(trimmed(item))));
        }
        numbers.emplace_back(reading->expression.root()); // the copy has no spans, which would be of no input
    }
    return numbers;
}

void applyClause(const NumbersClause& clause, Settings& settings) {
    std::string& value = clause.option == "mod" ? settings.modulus : settings.over;
    if (!value.empty() && value != clause.value) {
        fail(ErrorCode::BadRequest, Message("two-clauses", "“%1” is given as both %2 and %3.")
                                        .with(clause.option)
                                        .with(utf8::shortened(value))
                                        .with(utf8::shortened(clause.value)));
    }
    value = clause.value;
}

} // namespace polycalc
