#pragma once

#include "core/syntax/reader.h"

namespace polycalc {

/// The names that the fields are read with: the user's own, ans, and those that a restored calculation brought along.
class NameScope {
public:
    NameScope() { rebuild(); }

    const Names& names() const { return m_names; }
    const std::vector<Definition>& definitions() const { return m_definitions; }

    void setDefinitions(std::vector<Definition> definitions);
    /// The letter that definitions have for the imaginary unit, if any.
    void setImaginary(const std::string& letter);

    /// They override the user's own until the next `advance`.
    void pin(std::vector<Definition> definitions);
    /// It becomes ans at the next `advance`, so that the calculation on screen, which may use ans, stays as it is.
    void offerAnswer(const Expression& answer) { m_nextAnswer = answer; }
    /// For when the user starts on something new. False if no name has changed.
    bool advance();

    /// Without those of the user's own that are known to be faulty, which must not stand in the way of any other.
    std::vector<Definition> withoutFaulty(std::vector<Definition> definitions) const;
    /// The definitions of these names, to go with a request.
    std::vector<Definition> definitionsOf(const std::set<std::string>& used) const;

private:
    void rebuild();

    std::vector<Definition> m_definitions;
    std::vector<Definition> m_pinned;
    std::optional<Expression> m_answer;
    std::optional<Expression> m_nextAnswer;
    std::string m_imaginary = "i";
    Names m_names;
};

} // namespace polycalc
