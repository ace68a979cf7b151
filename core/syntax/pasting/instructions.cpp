#include "core/syntax/pasting/instructions.h"

#include "core/base/text.h"
#include "core/syntax/prose.h"
#include "core/syntax/vocabulary.h"

namespace polycalc::pasting {
namespace {

using enum Pattern::Place;

/// The words in front of a formula.
class Head {
public:
    Head(std::string_view text, const Names& names) : m_text(text) {
        static const Pattern numbering(
            Here, R"((?:(?&gap)|\$|\\[([]|¿)*+(?:(?:\(?(?:\d+|[a-h]|[ivx]+)[.)]{1,2})(?&gap)+)*+)");
        static const Pattern word(
            Here,
            R"(((?:[A-Za-z]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF])++)(?:(?: \d+[a-z]?)?[:.]|,|(?=(?&gap)|\$|\\))(?&gap)*+)");
        const auto start = numbering.find(text);
        for (auto next = word.find(text, start ? start->whole().end : 0); next;) {
            const std::string_view typed = next->groups[1].of(text);
            const auto after = names.find(typed) == nullptr ? take(prose::folded(typed), *next) : std::nullopt;
            next = after ? word.find(text, *after) : std::nullopt;
        }
    }

    /// Its arguments are the variables that it names.
    const Instruction& instruction() const { return m_instruction; }
    std::size_t end() const { return m_end; }

private:
    /// Where the next word starts, if this one belongs to the head.
    std::optional<std::size_t> take(const std::string& word, const Pattern::Match& match) {
        static const Pattern variables(
            Here, R"((?i:for|para|en|em|with respect to|(?:con )?respecto (?:a|de)|em relação a) +)"
                  R"(([A-Za-z])(?:(?:, ?| and | [ye] )([A-Za-z]))?(?:(?:, ?| and | [ye] )([A-Za-z]))?)"
                  R"((?:[:.,]|(?=\s))(?&gap)*+)");
        static const Pattern sought(
            Here,
            R"((?i:find|halla|encuentra|encontre|determine|calcul[ae]) (?:the values? of |(?:el|o) valor de )?)"
            R"(([A-Za-z])(?: (?:and|y|e) ([A-Za-z]))?()(?::|,? (?:if|when|in|such that|given|si|se|tal que) )(?&gap)*+)");
        const bool hasCall = !m_instruction.call.empty();
        if (const auto named = (hasCall ? variables : sought).find(m_text, match.whole().start)) {
            m_instruction.call = hasCall ? m_instruction.call : "solve";
            m_instruction.arguments.assign(named->groups.begin() + 1, named->groups.begin() + 4);
            return m_end = named->whole().end;
        }
        const bool opensText = prose::isArticle(word) || isListed(match.groups[1].of(m_text), " If Si Se ");
        if ((word.size() < 3 && m_end == 0 && !opensText) || !takeMeaning(word)) {
            return std::nullopt;
        }
        // In "Factor by + bx" and "Factor a x + a y", short words are products.
        const bool endsSentence = match.whole().of(m_text).find_first_of(":.") != std::string_view::npos;
        if (word.size() > 2 || (m_end > 0 && endsSentence) || isListed(word, " of de da do is es if si se in ")) {
            m_end = match.whole().end;
        }
        return match.whole().end;
    }

    bool takeMeaning(const std::string& word) {
        const bool hasCall = !m_instruction.call.empty();
        const bool isNested = hasCall && m_followsOf; // the roots of the derivative
        m_followsOf = m_followsOf || (hasCall && isListed(word, " of de del da do "));
        m_instruction.isReal = m_instruction.isReal || isListed(word, " real reales reais ");
        if (const int order = prose::orderNamed(word); order > 0 && !isNested) {
            m_instruction.order = order;
            return true;
        }
        if (isListed(word, " is are es son sao ")) { // "The derivative is 2x" tells, and asks nothing
            m_instruction = {};
            return true;
        }
        if (isListed(word, " square cuadrado quadrado ")) {
            return isListed(m_instruction.call, " completesquare solve ");
        }
        const std::string_view call = prose::callAskedBy(word);
        return call.empty() || (hasCall && prose::isFiller(word)) ? prose::isFiller(word) : !isNested && takeCall(call);
    }

    /// "Expand and factor" factors, "Differentiate and simplify" differentiates, and so does "partial derivative".
    bool takeCall(std::string_view call) {
        std::string& known = m_instruction.call;
        if (known.empty() || known == "simplify" || (known == "apart" && call == "derive") ||
            (known == "factor" && call == "solve")) {
            known = call;
        }
        return call == known || call == "simplify";
    }

    std::string_view m_text;
    Instruction m_instruction;
    std::size_t m_end = 0;
    bool m_followsOf = false;
};

/// Whether a formula starts here, and the word in front is not the name of a call that is whole without it.
bool startsFormula(std::string_view text, std::size_t at) {
    static const Pattern formula(Here, R"((?![-+*/^=)]\s|[*/^=)]|\z))");
    static const Pattern plainCall(
        Here, R"((?i)\s*(\w+) +(?:[([](?&argument)[,;](?!\d+\b[^,;]*\z)|(?&group)[\s.;]*\z|[([].*\b\1\b))");
    const auto call = plainCall.find(text);
    // Each of several exercises may have its own instruction.
    static const Pattern laterWords(Here, R"((?s:.*?)\n[\s(]*(?:\w{1,3}[.)] +)?[A-Za-z]{4})");
    return formula.find(text, at) && !laterWords.find(text, at) &&
           !(call && vocabulary::callNamed(lowerCased(call->groups[1].of(text))));
}

/// Moves the groups of a pattern at the end of the formula into further arguments.
bool takeTail(const Pattern& tail, std::string_view text, Instruction& instruction) {
    Range& formula = instruction.arguments.front();
    auto match = tail.find(text.substr(0, formula.end), formula.start);
    // After an operator, a word is an operand.
    if (match && (match->whole().start == formula.start ||
                  isAmong(static_cast<char32_t>(text[match->whole().start - 1]), U"+-*/^=("))) {
        match.reset();
    }
    if (match) {
        formula.end = match->whole().start;
        constexpr std::ptrdiff_t mostGroups = 3;
        instruction.arguments.insert(instruction.arguments.end(), match->groups.begin() + 1,
                                     match->groups.begin() + std::min(1 + mostGroups, std::ssize(match->groups)));
    }
    return match.has_value();
}

/// "P and Q", "P by Q" and "P, Q".
void splitOperands(std::string_view text, Instruction& instruction) {
    static const Pattern next(
        Here, R"((?:(?&group)|[^][(){}])+?\K(?:,? (?:and|by|from|por|entre)|,|;| [ye](?= [^-+*/=^]))\s+)");
    const std::size_t end = instruction.arguments.back().end;
    while (const auto word = next.find(text.substr(0, end), instruction.arguments.back().start)) {
        instruction.arguments.back().end = word->whole().start;
        instruction.arguments.push_back({word->whole().end, end});
    }
}

void takeTails(std::string_view text, Instruction& instruction) {
    static const Pattern manner(
        End,
        R"((?i),? (?:completely|fully|completamente|(?:by|using|por|mediante|usando) [a-z\x80-\xFF ]+(?<=[a-z]{4})))");
    static const Pattern variables(
        End,
        R"((?i),? +(?:for|para|in|en|em|with respect to|w\.?r\.?t\.?|(?:con )?respecto (?:a|de)|em (?:relação|ordem) a) +\$?)"
        R"(([A-Za-z](?:_\w)?)(?:(?:, ?| and | [ye] )([A-Za-z]))?(?:(?:, ?| and | [ye] )([A-Za-z]))?)");
    static const Pattern bounds(
        End,
        R"((?i),? +(?:from|between|desde|de|entre) +(?:[a-z] ?= ?)?(\S+) +(?:to|and|hasta|até|a|y|e) +(?:[a-z] ?= ?)?(\S+?))");
    static const Pattern differential(End, R"((?:(?<=[\w)]|²|³) +|(?<=\))|\\,)d([a-z]))");
    const std::string call = instruction.call;
    if (isListed(call, " gcd lcm add subtract multiply divide resultant ")) {
        splitOperands(text, instruction);
        if (call == "multiply" && instruction.arguments.size() == 1) {
            instruction.call = "simplify";
        } else if (call == "subtract" && text.find(" from ") != std::string_view::npos) {
            std::ranges::reverse(instruction.arguments);
        }
        return;
    }
    takeTail(manner, text, instruction);
    if (call == "integrate") {
        takeTail(bounds, text, instruction);
    }
    if (isListed(call, " solve roots derive integrate apart completesquare discriminant degree collect horner ")) {
        const auto before = std::ssize(instruction.arguments);
        if (!takeTail(variables, text, instruction) && call == "integrate") {
            takeTail(differential, text, instruction);
        }
        std::rotate(instruction.arguments.begin() + 1, instruction.arguments.begin() + before,
                    instruction.arguments.end());
    }
}

} // namespace

std::optional<Instruction> instructionOf(std::string_view text, const Names& names) {
    static const Pattern values(
        End, R"((?i),? +(?:at|when|where|for|if|en|para|cuando|si|em|quando|se) +\$?([a-z] ?= ?[^=]+?))"
             R"((?:(?:,| and| y| e) +([a-z] ?= ?[^=]+?))?(?:(?:,| and| y| e) +([a-z] ?= ?[^=]+?))?)");
    static const Pattern unknown(
        End, R"((?i)(?<=\S)(?:,? +(?:for|para)|[,.;]? +(?:find|solve for|halla|determine)) +\$?([a-z]))");
    const Head head(text, names);
    const bool hasHead = head.end() > 0 && startsFormula(text, head.end());
    Instruction instruction{.call = "evaluate", .arguments = {{0, text.size()}}};
    // The words in front of these values are read with the formula.
    if (head.instruction().call == "solve" || !takeTail(values, text, instruction) ||
        instruction.arguments.front().end <= head.end()) {
        instruction = hasHead ? head.instruction() : Instruction();
        instruction.arguments.insert(instruction.arguments.begin(), {hasHead ? head.end() : 0, text.size()});
        if (!instruction.call.empty()) {
            takeTails(text, instruction);
        } else if (takeTail(unknown, text, instruction)) {
            instruction.call = "solve";
        } else if (!hasHead) {
            return std::nullopt;
        }
    }
    std::erase_if(instruction.arguments, [](const Range& each) { return each.isEmpty(); });
    const bool isWhole = !instruction.arguments.empty() && (instruction.order == 1 || instruction.call == "derive");
    return isWhole ? std::optional(instruction) : std::nullopt;
}

} // namespace polycalc::pasting
