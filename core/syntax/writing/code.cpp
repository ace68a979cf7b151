#include "core/base/letters.h"
#include "core/base/utf8.h"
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
    std::string_view keywords; ///< each between spaces
};

constexpr MarkTable codeMarks = textMarks.with({{Mark::Beside, "*"}});

constexpr Language pythonLanguage{
    "Python", codeMarks.with({{Mark::ExponentOpen, "**"}, {Mark::ImaginaryUnit, "1j"}, {Mark::Pi, "pi"}}), false,
    " False None True and as assert async await break class continue def del elif else except finally for from global "
    "if import in is lambda nonlocal not or pass raise return try while with yield "};

// MATLAB, Maxima and PARI/GP each name i and π differently, but all know these two functions.
constexpr Language explicitLanguage{"MATLAB",
                                    codeMarks.with({{Mark::ImaginaryUnit, "sqrt(-1)"}, {Mark::Pi, "acos(-1)"}}), true,
                                    " break case catch classdef continue else elseif end for function global if "
                                    "otherwise parfor persistent return spmd "
                                    "switch try while "};

class CodeNotation : public StringNotation {
public:
    explicit CodeNotation(const Language& language)
        : StringNotation(language.marks, {.isCode = true, .highestRadical = 0}), m_language(language) {}

    void number(std::string_view digits) override {
        // Python refuses 007.
        while (digits.size() > 1 && digits[0] == '0' && digits[1] != '.') {
            digits.remove_prefix(1);
        }
        put(digits);
    }

    void variable(std::string_view name) override {
        const auto known = m_identifiers.find(name);
        put(known != m_identifiers.end() ? known->second : admit(name));
    }

private:
    const std::string& admit(std::string_view name) {
        const std::string identifier = identifierFor(name);
        if (identifier.empty() || m_language.keywords.find(" " + identifier + " ") != std::string_view::npos) {
            fail(ErrorCode::NotApplicable,
                 Message("unfit-identifier", "%1 cannot have a variable named “%2”. Rename it.")
                     .with(m_language.name)
                     .with(utf8::shortened(name)));
        }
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
