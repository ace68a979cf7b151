#include "core/operations/imaginary_unit.h"

#include "core/base/utf8.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

void collectPlaces(Node node, std::string_view letter, std::vector<Span>& places) {
    if (node.is(Kind::Variable) && node.text() == letter) {
        places.push_back(node.span().value_or(Span()));
    }
    std::ranges::for_each(node, [&](Node operand) { collectPlaces(operand, letter, places); });
}

/// The places are in order. One that lies in the value of a name, and so shows no i, stays.
std::string withLetterReplaced(std::string_view text, const std::vector<Span>& places, const std::string& replacement) {
    std::string edited;
    std::uint32_t position = 0;
    for (const Span place : places) {
        const std::string_view typed = utf8::slice(text, place);
        if (const std::size_t at = typed.find('i'); place.start >= position && at != std::string_view::npos) {
            edited.append(utf8::slice(text, {position, place.start}))
                .append(std::string(typed).replace(at, 1, replacement));
            position = place.end;
        }
    }
    return edited.append(utf8::slice(text, {position, utf8::length(text)}));
}

class Relettering {
public:
    explicit Relettering(std::string_view letter) : m_unit(imaginaryUnit(letter)) {}

    void operator()(Expression& expression) const { expression = withImaginaryUnit(expression, m_unit); }

    void operator()(steps::Sentence& sentence) const {
        if (!sentence.terms.empty()) {
            (*this)(sentence.terms);
            sentence = {Message(sentence.message.key(), sentence.message.pattern()), sentence.terms};
        }
    }

    void operator()(Value& value) const { all(value.expression, value.decimal); }
    void operator()(FactorList& list) const { all(list.constant, list.entries); }
    void operator()(FactorList::Entry& entry) const { all(entry.factor); }
    void operator()(RootEntry& root) const { all(root.digits, root.exact); }
    void operator()(RootEntry::Digits& digits) const { all(digits.decimal); }
    void operator()(Solution& solution) const { all(solution.points); }
    void operator()(Solution::Point& point) const { all(point.values); }
    void operator()(Solution::Number& number) const { all(number.value, number.decimal); }
    void operator()(steps::Working& working) const { all(working.steps); }
    void operator()(steps::Step& step) const { all(step.sentence, step.before, step.after, step.steps); }
    void operator()(steps::CheckReport& report) const { all(report.lines); }
    void operator()(steps::Verdict& line) const { all(line.remarks); }

    template <typename Item>
    void operator()(std::optional<Item>& item) const {
        if (item) {
            (*this)(*item);
        }
    }

    template <typename Item>
    void operator()(std::vector<Item>& items) const {
        std::ranges::for_each(items, *this);
    }

    void all(auto&... items) const { ((*this)(items), ...); }

private:
    Expression m_unit;
};

} // namespace

void requireOneMeaningOfI(const Request& request, const Calculation& calculation, const Reply& reply) {
    constexpr std::size_t maxPlaces = 1000;
    const bool splitsWithI = overNamed(calculation.settings().over) == Over::Complex && !reply.roots &&
                             !reply.solution && contains(reply.values.front().expression.root(), Kind::ImaginaryUnit);
    if (calculation.isModular() || (!calculation.numberField().hasImaginaryUnit() && !splitsWithI)) {
        return;
    }
    const std::string& letter = calculation.settings().reading.imaginary;
    for (const Source& source : calculation.inputs().operands) {
        std::vector<Span> places;
        collectPlaces(source.node, letter.empty() ? "i" : letter, places);
        if (places.empty()) {
            continue;
        }
        Error error{.code = ErrorCode::Ambiguous,
                    .message = Message("two-meanings-of-i",
                                       "The imaginary unit is needed here. Is this %1 that unit, or a variable?")
                                   .with(letter.empty() ? "i" : letter),
                    .span = places.front(),
                    .operand = source.operand};
        const std::string& text = request.operands.at(source.operand.value_or(0));
        const Variable other = unusedVariable("knmt", variablesOf(source.node));
        for (const std::string& replacement : {std::string("√(-1)"), other.name()}) {
            if (std::string fix =
                    places.size() > maxPlaces || !letter.empty() ? text : withLetterReplaced(text, places, replacement);
                fix != text) {
                error.fixes.push_back(std::move(fix));
            }
        }
        throw Failure(std::move(error));
    }
}

void writeImaginaryUnitAs(std::string_view letter, Reply& reply) {
    Relettering(letter).all(reply.values, reply.factors, reply.roots, reply.working, reply.check, reply.solution);
}

} // namespace polycalc
