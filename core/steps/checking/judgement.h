#pragma once

#include "core/algebra/rational_function.h"
#include "core/steps/checking/report.h"

namespace polycalc::steps::checking {

/// The verdict on one clause.
struct Judgement {
    Mark mark = Mark::Right;
    std::vector<Sentence> remarks{};
    /// Of a wrong clause: it less the one before, where that has a meaning.
    RationalFunction difference{};
    /// It keeps only some of the solutions, and is right only if later lines bring the others.
    bool isPartial = false;
    /// It claims nothing, as a definition does.
    bool isAside = false;

    bool isAccepted() const { return mark == Mark::Right || mark == Mark::Carried; }
    /// Of both together.
    void merge(const Judgement& next);
};

Judgement aside(Sentence remark);
/// The aside of a definition.
Judgement definition();
Judgement wrong(Sentence reason);
Judgement unchecked(Sentence reason);
Judgement unknownLetter(const Variable& letter);
Judgement falseNumbers();
/// With no reason but that.
Judgement unchecked();

} // namespace polycalc::steps::checking
