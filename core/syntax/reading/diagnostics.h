#pragma once

#include "core/base/error.h"

#include <map>

namespace polycalc::reading {

/// Puts `text` in place of a stretch of the original.
struct Edit {
    Span span;
    std::string text;
};

using Edits = std::vector<Edit>;

Edit insertion(std::uint32_t position, std::string_view text);

/// One way to resolve an ambiguity. A fix resolves every ambiguity in the text that has the same interpretation.
enum class Interpretation : std::uint8_t {
    Power,
    Index,
    Product,
    Thousands,
    DecimalComma,
    MixedNumber,
    TimesFraction,
    WholeDenominator,
    FirstDenominator,
    WholeSubscript,
    FirstSubscript,
    UpperSign,
    LowerSign,
    WholeArgument,
    FirstArgument,
    ClosingBar,
    OpeningBar,
    Integral,
    Factors,
    OneSign,
    BothSigns,
    Footnote,
};

/// What the stages of reading have to tell the user: notes, ambiguities and faults, with their fixes.
class Diagnostics {
public:
    struct Choice {
        Interpretation interpretation;
        Edits edits;
    };

    explicit Diagnostics(std::string_view text) : m_text(text) {}

    /// Each kind of note is given once, for its first place; `quoted` is its last argument.
    void note(const Message& message, std::optional<Span> quoted = {});
    const std::vector<Message>& notes() const { return m_notes; }

    /// Reading goes on after it, so that one fix can mend every place like it. `span` is its last argument.
    void ambiguity(const Message& question, Span span, std::vector<Choice> choices);
    /// Fails with the first ambiguity in the text, if there is one.
    void failOnAmbiguity() const;

    [[noreturn]] void reject(Error error, const std::vector<Edits>& fixes = {}) const;
    [[noreturn]] void rejectSyntax(Message message, Span span, const std::vector<Edits>& fixes = {}) const;

    std::string_view text() const { return m_text; }
    std::string quote(Span span) const;

private:
    std::string edited(Edits edits) const;

    struct Ambiguity {
        Message question;
        Span span;
        std::vector<Interpretation> interpretations;
    };

    std::string_view m_text;
    std::vector<Message> m_notes;
    std::optional<Ambiguity> m_firstAmbiguity;
    std::map<Interpretation, Edits> m_edits;
};

} // namespace polycalc::reading
