#include "core/steps/checking/judgement.h"

#include <algorithm>

namespace polycalc::steps::checking {

void Judgement::merge(const Judgement& next) {
    if (isAside && !next.isAside) {
        *this = next;
        return;
    }
    if (mark == Mark::Wrong || next.isAside) {
        return;
    }
    if (next.mark == Mark::Wrong) {
        *this = next;
        return;
    }
    mark = std::max(mark, next.mark);
    isPartial = next.isPartial;
    std::ranges::copy_if(next.remarks, std::back_inserter(remarks), [this](const Sentence& each) {
        return std::ranges::count(remarks, each.message, &Sentence::message) == 0;
    });
}

Judgement aside(Sentence remark) {
    return {.mark = Mark::Unchecked, .remarks = {std::move(remark)}, .isAside = true};
}

Judgement definition() {
    return aside(Message("line-defines", "This only says what a letter stands for."));
}

Judgement wrong(Sentence reason) {
    return {Mark::Wrong, {std::move(reason)}};
}

Judgement unchecked(Sentence reason) {
    return {Mark::Unchecked, {std::move(reason)}};
}

Judgement unknownLetter(const Variable& letter) {
    return unchecked(
        {Message("unknown-letter", "Nothing says what %1 stands for."), {Expression(Kind::Variable, letter.name())}});
}

Judgement falseNumbers() {
    return wrong(Message("numbers-false", "This is false."));
}

Judgement unchecked() {
    return unchecked(Message("line-not-followed", "PolyCalc cannot tell what this line claims."));
}

} // namespace polycalc::steps::checking
