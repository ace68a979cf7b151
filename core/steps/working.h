#pragma once

#include "core/base/variable.h"
#include "core/steps/approach.h"
#include "core/syntax/expression.h"

#include <map>

/// Worked steps as data.
namespace polycalc::steps {

/// A message whose arguments are mathematics, so that they can be typeset inside it.
struct Sentence {
    Sentence() = default;
    Sentence(Message bare, std::vector<Expression> mathematics = {});

    Message message; ///< its key names the rule; its arguments are the terms in Unicode
    std::vector<Expression> terms;
};

/// What a step asserts, and so how it is verified.
enum class Claim : std::uint8_t {
    Remark,        ///< nothing, or only what the calculation itself has verified
    SameValue,     ///< before and after are equal
    SameSolutions, ///< before and after are statements with the same solutions
    Identity,      ///< after is one or more chains of equations that hold; a call in one, such as F(2), is a mere label
    Consequence,   ///< every solution of before is one of after
    SameDerivative, ///< before and after differ by a constant, as the lines of an integration do
};

struct Cell {
    std::optional<Expression> math{};
    bool opensSubtraction = false; ///< "−(" stands before it
    bool closesSubtraction = false;
    bool isRuledBelow = false;
    bool isRuledRight = false;
    bool isAnswer = false;
    std::size_t step = 0; ///< the number of the step that brings it; 0 if the problem does
};

struct Step {
    Sentence sentence;
    Claim claim = Claim::Remark;
    std::optional<Expression> before{};
    std::optional<Expression> after{};
    /// The parts of `after` that are new.
    std::vector<Path> changed{};
    std::vector<Step> steps{};
    /// What the letters stand for that the working has brought in, such as u = x².
    std::map<Variable, Expression> given{};
    /// It stands under the sentence, as a sign chart does.
    std::vector<std::vector<Cell>> table{};
};

/// A calculation laid out in rows and columns, such as a long division.
struct Figure {
    Message title;
    Sentence caption;
    std::vector<std::vector<Cell>> rows{};
    /// It belongs beside the steps; the others are further views.
    bool isMain = false;
};

struct Working {
    std::vector<Step> steps{};
    std::vector<Figure> figures{};
    /// Those that apply, where there is a choice, and the one that the steps take.
    std::vector<Approach> approaches{};
    std::optional<Approach> approach{};
};

} // namespace polycalc::steps
