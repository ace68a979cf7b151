#pragma once

#include "core/model/input.h"

#include <QDateTime>

namespace polycalc {

/// All that it takes to do a calculation again.
struct Setup {
    std::string operation = "normalize";
    std::map<InputId, QString> texts{};
    std::optional<std::string> variable{};
    int digits = 15;
    /// Those that it used, as they were then.
    std::vector<Definition> names{};

    bool operator==(const Setup&) const = default;
};

/// What the history shows of a calculation, cut short.
struct Glimpse {
    std::string operation;
    std::vector<Expression> question;
    std::vector<Expression> answer;
    /// Where there was a choice.
    std::optional<std::string> variable{};
};

struct Record {
    Setup setup;
    Glimpse glimpse;
    QDateTime time;
};

/// The start of a long expression, with … for the rest.
Expression glimpseOf(const Expression& expression);

} // namespace polycalc
