#include "core/syntax/reading/diagnostics.h"

#include "core/base/letters.h"
#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc::reading {

Edit insertion(std::uint32_t position, std::string_view text) {
    return {{position, position}, std::string(text)};
}

void Diagnostics::note(const Message& message, std::optional<Span> quoted) {
    if (std::ranges::find(m_notes, message.key(), &Message::key) == m_notes.end()) {
        m_notes.push_back(quoted ? message.with(quote(*quoted)) : message);
    }
}

void Diagnostics::ambiguity(const Message& question, Span span, std::vector<Choice> choices) {
    if (!m_firstAmbiguity || span.start < m_firstAmbiguity->span.start) {
        m_firstAmbiguity = Ambiguity{question, span, {}};
        std::ranges::transform(choices, std::back_inserter(m_firstAmbiguity->interpretations), &Choice::interpretation);
    }
    for (Choice& choice : choices) {
        std::ranges::move(choice.edits, std::back_inserter(m_edits[choice.interpretation]));
    }
}

void Diagnostics::failOnAmbiguity() const {
    if (!m_firstAmbiguity) {
        return;
    }
    const auto& [question, span, interpretations] = *m_firstAmbiguity;
    Error error{.code = ErrorCode::Ambiguous, .message = question.with(quote(span)), .span = span};
    for (const Interpretation interpretation : interpretations) {
        error.fixes.push_back(edited(m_edits.at(interpretation)));
    }
    reject(std::move(error));
}

void Diagnostics::reject(Error error, const std::vector<Edits>& fixes) const {
    for (const Edits& edits : fixes) {
        error.fixes.push_back(edited(edits));
    }
    throw Failure(std::move(error));
}

void Diagnostics::rejectSyntax(Message message, Span span, const std::vector<Edits>& fixes) const {
    reject({.code = ErrorCode::Syntax, .message = std::move(message), .span = span}, fixes);
}

std::string Diagnostics::quote(Span span) const {
    return utf8::shortened(utf8::slice(m_text, span), 24);
}

std::string Diagnostics::edited(Edits edits) const {
    std::ranges::stable_sort(edits, {}, [](const Edit& edit) { return std::pair(edit.span.start, edit.span.end); });
    std::string result;
    std::string_view rest = m_text;
    std::uint32_t position = 0;
    const auto takeUntil = [&](std::uint32_t target) {
        const std::string_view taken = utf8::slice(rest, {0, std::max(target, position) - position});
        rest.remove_prefix(taken.size());
        position = std::max(target, position);
        return taken;
    };
    for (const Edit& edit : edits) {
        result += takeUntil(edit.span.start);
        takeUntil(edit.span.end);
        result += edit.text;
    }
    result += rest;
    return std::string(trimmed(result));
}

} // namespace polycalc::reading
