#include "core/model/name_scope.h"

#include "core/model/number_choice.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <utility>

namespace polycalc {

void NameScope::setDefinitions(std::vector<Definition> definitions) {
    m_definitions = std::move(definitions);
    m_pinned.clear();
    rebuild();
}

void NameScope::setImaginary(const std::string& letter) {
    m_imaginary = letter;
    rebuild();
}

void NameScope::pin(std::vector<Definition> definitions) {
    m_pinned = std::move(definitions);
    rebuild();
}

bool NameScope::advance() {
    if (!m_nextAnswer && m_pinned.empty()) {
        return false;
    }
    m_answer = m_nextAnswer ? std::exchange(m_nextAnswer, std::nullopt) : m_answer;
    pin({});
    return true;
}

void NameScope::rebuild() {
    const auto resolve = [this](const std::vector<Definition>& definitions, Names& into) {
        Names own;
        std::optional<Message> lack;
        try {
            // A row of the store can be damaged, and two windows can make a circle between them.
            own = Names::despiteFaults(definitions, m_imaginary);
        } catch (const Failure& failure) {
            lack = failure.error().message; // there are too many
        }
        for (const Definition& each : definitions) {
            const std::string name = each.name();
            into = into.with(name, lack ? Names::Entry{.value = {}, .lack = lack} : *own.find(name));
        }
    };
    const auto noAnswer = Message(
        "no-answer-yet", "ans is the last result that was committed with Enter or a button, and there is none yet.");
    const auto tooLarge = Message("answer-too-large", "The last result is too large for ans. Use as P takes any size.");
    constexpr std::size_t maxAnswerWeight = 200'000; // each keystroke has to write it out
    m_names = m_answer && m_answer->weight() <= maxAnswerWeight
                  ? Names().with("ans", *m_answer)
                  : Names().with("ans", Names::Entry{.value = {}, .lack = m_answer ? tooLarge : noAnswer});
    try {
        resolve(m_definitions, m_names);
        resolve(m_pinned, m_names);
    } catch (const Failure&) {
        m_pinned.clear(); // a head that is no name comes only from a damaged entry
    }
}

std::vector<Definition> NameScope::withoutFaulty(std::vector<Definition> definitions) const {
    std::erase_if(definitions, [this](const Definition& each) {
        return std::ranges::count(m_definitions, each) > 0 && m_names.find(each.name())->lack;
    });
    return definitions;
}

std::vector<Definition> NameScope::definitionsOf(const std::set<std::string>& used) const {
    std::vector<Definition> definitions;
    for (const std::string& name : used) {
        const auto pinned = std::ranges::find(m_pinned, name, &Definition::name);
        const auto own = std::ranges::find(m_definitions, name, &Definition::name);
        if (pinned != m_pinned.end() || own != m_definitions.end()) {
            definitions.push_back(pinned != m_pinned.end() ? *pinned : *own);
        } else if (name == "ans" && m_answer) {
            definitions.push_back({name, typedFormOf(*m_answer, {}), true});
        }
    }
    return definitions;
}

} // namespace polycalc
