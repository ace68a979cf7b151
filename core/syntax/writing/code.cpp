#include "core/base/letters.h"
#include "core/base/utf8.h"
#include "core/syntax/reserved_names.h"
#include "core/syntax/vocabulary.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

#include <map>
#include <unordered_map>

namespace polycalc::writing {
namespace {

struct Language {
    std::string_view name;
    MarkTable marks;
    bool asciiOnly;
    bool (*reserves)(std::string_view identifier);
    std::size_t longestInteger = SIZE_MAX;
    std::size_t deepestBrackets = SIZE_MAX;
};

constexpr MarkTable codeMarks = textMarks.with(
    {{Mark::Beside, "*"}, {Mark::AbsoluteOpen, "abs("}, {Mark::AbsoluteClose, ")"}, {Mark::Infinity, "inf"}});

constexpr Language pythonLanguage{
    .name = "Python",
    .marks = codeMarks.with({{Mark::ExponentOpen, "**"}, {Mark::ImaginaryUnit, "1j"}, {Mark::Pi, "pi"}}),
    .asciiOnly = false,
    .reserves = isReservedInPython,
    .longestInteger = 4300,
    .deepestBrackets = 200};

// MATLAB, Maxima and PARI/GP each name i and π differently, but all know these two functions.
constexpr Language explicitLanguage{.name = "MATLAB",
                                    .marks =
                                        codeMarks.with({{Mark::ImaginaryUnit, "sqrt(-1)"}, {Mark::Pi, "acos(-1)"}}),
                                    .asciiOnly = true,
                                    .reserves = isReservedInExplicitCode};

class CodeNotation : public StringNotation {
public:
    explicit CodeNotation(const Language& language)
        : StringNotation(language.marks, {.isCode = true, .highestRadical = 0}), m_language(language) {}

    void number(std::string_view digits) override {
        // Python refuses 007.
        while (digits.size() > 1 && digits[0] == '0' && digits[1] != '.') {
            digits.remove_prefix(1);
        }
        if (digits.size() <= m_language.longestInteger || !isDigits(digits)) {
            put(digits);
            return;
        }
        const std::size_t half = digits.size() / 2;
        mark(Mark::Open);
        number(digits.substr(0, digits.size() - half));
        put("*10");
        wholeExponent(std::to_string(half));
        mark(Mark::Plus);
        number(digits.substr(digits.size() - half));
        mark(Mark::Close);
    }

    void mark(Mark mark) override {
        m_depth += mark == Mark::Open || mark == Mark::ListOpen ? 1 : 0;
        m_depth -= mark == Mark::Close || mark == Mark::ListClose ? 1 : 0;
        if (m_depth > m_language.deepestBrackets) {
            fail(ErrorCode::NotApplicable,
                 Message("too-deep-for-language", "%1 cannot read brackets that are nested more than %2 deep.")
                     .with(m_language.name)
                     .with(std::to_string(m_language.deepestBrackets)));
        }
        StringNotation::mark(mark);
    }

    void variable(std::string_view name) override {
        const auto known = m_identifiers.find(name);
        put(known != m_identifiers.end() ? known->second : declare(name));
    }

private:
    const std::string& declare(std::string_view name) {
        std::string identifier = identifierFor(name);
        if (identifier.empty()) {
            fail(ErrorCode::NotApplicable,
                 Message("unfit-identifier", "%1 cannot have a variable named “%2”. Rename it.")
                     .with(m_language.name)
                     .with(utf8::shortened(name)));
        }
        identifier += m_language.reserves(identifier) ? "_" : "";
        if (const auto [other, isNew] = m_owners.emplace(identifier, name); !isNew) {
            fail(ErrorCode::NotApplicable, Message("same-identifier", "In %1, “%2” and “%3” would be one variable.")
                                               .with(m_language.name)
                                               .with(other->second)
                                               .with(name));
        }
        return m_identifiers.emplace(name, identifier).first->second;
    }

    /// Empty where there is none.
    std::string identifierFor(std::string_view name) const {
        std::string identifier;
        while (!name.empty()) {
            const char32_t code = utf8::take(name);
            const std::string_view greek = vocabulary::nameOfGreekLetter(code);
            if (m_language.asciiOnly && !greek.empty()) {
                identifier += greek;
            } else if ((m_language.asciiOnly ? isAsciiLetter(code) : isLetter(code)) ||
                       (!identifier.empty() && (isDigit(code) || code == '_'))) {
                utf8::append(identifier, code);
            } else {
                return {};
            }
        }
        return identifier;
    }

    Language m_language;
    std::size_t m_depth = 0;
    std::map<std::string, std::string, std::less<>> m_identifiers;
    std::unordered_map<std::string, std::string> m_owners;
};

} // namespace

std::string python(Node node) {
    return CodeNotation(pythonLanguage).written(node);
}

std::string explicitCode(Node node) {
    return CodeNotation(explicitLanguage).written(node);
}

} // namespace polycalc::writing
