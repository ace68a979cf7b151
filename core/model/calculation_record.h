#pragma once

#include "core/model/input.h"
#include "core/practice/problem.h"

#include <QDateTime>

namespace polycalc {

/// All that it takes to do a calculation again.
struct SavedCalculation {
    std::string operation = "normalize";
    std::map<InputId, QString> texts{};
    /// The values of the parameters that are not typed, by name. A Variable is given by its name().
    std::map<std::string, std::string> options{};
    /// Those that it used, as they were then.
    std::vector<Definition> names{};

    bool operator==(const SavedCalculation&) const = default;
};

Request requestOf(const SavedCalculation& calculation, const Settings& settings);
SavedCalculation calculationOf(const practice::Problem& problem);

/// What the history shows of a calculation, cut short.
struct Preview {
    std::string operation;
    std::vector<Expression> question;
    std::vector<Expression> answer;
    /// Where there was a choice.
    std::optional<std::string> variable{};
    /// Where they are not the default, and matter.
    std::optional<NumbersClause> numbers{};
};

struct Record {
    SavedCalculation calculation;
    Preview preview;
    QDateTime time;
};

/// The start of a long expression, with … for the rest.
Expression previewOf(const Expression& expression);

} // namespace polycalc
