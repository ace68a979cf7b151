#include "core/syntax/pasting/unwrap.h"

#include "core/base/letters.h"
#include "core/base/utf8.h"
#include "core/syntax/pasting/doubled_text.h"
#include "core/syntax/pasting/layout.h"
#include "core/syntax/pasting/number_rows.h"
#include "core/syntax/pasting/rules.h"

#include <algorithm>

namespace polycalc::pasting {
namespace {

/// A longer text is searched only at its ends, so that it reads as fast as it can. What is missed in it is an error.
constexpr std::size_t longestSearched = 20'000;

using Matches = std::vector<Pattern::Match>;

struct CompiledRule {
    explicit CompiledRule(const Rule& source) : rule(&source), pattern(source.place, source.pattern) {}

    Matches matchesIn(std::string_view text, const Names& names) const {
        const bool repeats = rule->place == Pattern::Place::Anywhere;
        Matches matches;
        for (auto match = repeats && text.size() > longestSearched ? std::nullopt : pattern.find(text); match;
             match = repeats ? pattern.find(text, match->whole().end) : std::nullopt) {
            if (names.find(match->word.of(text)) == nullptr) {
                matches.push_back(*match);
            }
        }
        const bool fits =
            matches.empty() || rule->context.empty() || Pattern(Pattern::Place::Anywhere, rule->context).find(text);
        return fits ? matches : Matches();
    }

    const Rule* rule;
    Pattern pattern;
};

void appendReversed(Range items, std::string_view text, Pieces& pieces) {
    for (std::size_t comma = 0; comma != std::string_view::npos;) {
        comma = items.of(text).rfind(',');
        pieces.push_back({{items.start + comma + 1, items.end}});
        items.end = items.start + comma;
        pieces.push_back({pieces.back().range, comma == std::string_view::npos ? "" : ", "});
    }
}

Pieces filledIn(std::string_view replacement, const Pattern::Match& match, std::string_view text) {
    Pieces pieces;
    for (std::size_t at = 0; at < replacement.size(); ++at) {
        const char next = replacement[at];
        if (next != '$' && next != '!') {
            pieces.push_back({match.whole(), std::string(1, next)});
            continue;
        }
        const Range group = match.groups.at(static_cast<std::size_t>(replacement.at(++at) - '0'));
        next == '$' ? pieces.push_back({group}) : appendReversed(group, text, pieces);
    }
    return pieces;
}

Pieces replaced(const Matches& matches, std::string_view replacement, std::string_view text) {
    Pieces pieces;
    std::size_t done = 0;
    for (const Pattern::Match& match : matches) {
        pieces.push_back({{done, match.whole().start}});
        std::ranges::move(filledIn(replacement, match, text), std::back_inserter(pieces));
        done = match.whole().end;
    }
    pieces.push_back({{done, text.size()}});
    return pieces;
}

std::string inOneLine(std::string_view text) {
    std::string line;
    for (const char each : trimmed(text)) {
        const bool isBlank = each == ' ' || each == '\t' || each == '\r' || each == '\n';
        line.append(isBlank && line.ends_with(' ') ? 0 : 1, isBlank ? ' ' : each);
    }
    return utf8::shortened(line);
}

/// With … for what is kept.
std::string omittedOf(const Pattern::Match& match, const Pieces& kept, std::string_view text) {
    const auto inner = std::ranges::find_if(kept, [](const Piece& piece) { return !piece.replacement; });
    return inner == kept.end()
               ? std::string(match.whole().of(text))
               : textOf(
                     {{{match.whole().start, inner->range.start}}, {{}, "…"}, {{inner->range.end, match.whole().end}}},
                     text);
}

[[noreturn]] void ask(const Rule& rule, const Matches& matches, const MappedText& source) {
    const Range place = matches.front().whole();
    Error question{ErrorCode::Ambiguous, Message(rule.question).with(inOneLine(place.of(source.text()))),
                   source.spanOf(place)};
    const auto offer = [&](std::string_view replacement) {
        question.fixes.emplace_back(trimmed(textOf(replaced(matches, replacement, source.text()), source.text())));
    };
    offer(rule.replacement);
    if (!rule.secondFix.empty()) {
        offer(rule.secondFix);
    }
    throw Failure(std::move(question));
}

/// False if no rule applies.
bool applyFirstRule(MappedText& source, const Names& names, std::vector<Message>& notes) {
    static const std::vector<CompiledRule> rules(allRules().begin(), allRules().end());
    const std::string_view text = source.text();
    if (const auto latex = text.size() > longestSearched ? std::nullopt : latexOfDoubledText(text)) {
        const auto note = Message("doubled", "The text holds the formula more than once. Its LaTeX is read.");
        notes.push_back(note);
        source.rewrite({{*latex}});
        return true;
    }
    for (const CompiledRule& compiled : rules) {
        const Rule& rule = *compiled.rule;
        const Matches matches = compiled.matchesIn(text, names);
        if (matches.empty()) {
            continue;
        }
        const Pieces first = filledIn(rule.replacement, matches.front(), text);
        if (rule.action == Rule::Action::Ask) {
            ask(rule, matches, source);
        } else if (rule.action == Rule::Action::Omit) {
            notes.push_back(noteOfOmission(omittedOf(matches.front(), first, text)));
        } else if (rule.action == Rule::Action::Respell) {
            notes.push_back(Message("respelled", "“%1” is read as %2.")
                                .with(inOneLine(matches.front().whole().of(text)))
                                .with(inOneLine(textOf(first, text))));
        }
        source.rewrite(replaced(matches, rule.replacement, text));
        return true;
    }
    return false;
}

} // namespace

std::vector<Message> unwrap(MappedText& source, const Names& names) {
    constexpr int mostRounds = 20;
    std::vector<Message> notes;
    const bool isShort = source.text().size() <= longestSearched;
    if (isShort && source.text().find('\n') != std::string_view::npos && flattenLayout(source)) {
        notes = {Message("layout", "The lines are read as one formula, with its exponents and fraction bars.")};
    }
    for (int round = 0; round < mostRounds && applyFirstRule(source, names, notes);) {
        ++round;
    }
    if (isShort) {
        askAboutRowOfNumbers(source);
    }
    return notes;
}

bool isPlain(std::string_view text) {
    // Whole numbers and small letters, with signs between. The letters that are left out start words or a series.
    static const Pattern plain(Pattern::Place::Here,
                               R"((?=.*[a-z])(?!.*\([a-z]\))(?:(?:[-+] ?)?\(*+)"
                               R"((?:\d++|(?:(?!at)[abctu-z]{2}|[a-np-z])(?!\w))\)*+ ?(?:[*/^=] ?)?)++\z)");
    return text.size() <= longestSearched && plain.find(text);
}

Message noteOfOmission(std::string_view omitted) {
    return Message("omitted", "“%1” is no part of the formula, and is left out.").with(inOneLine(omitted));
}

} // namespace polycalc::pasting
