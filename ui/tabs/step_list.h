#pragma once

#include "core/steps/working.h"

#include <QWidget>

namespace polycalc {

/// Numbered steps. Those with steps of their own fold open.
class StepList : public QWidget {
    Q_OBJECT

public:
    explicit StepList(const std::vector<steps::Step>& steps, bool isNested = false);

    /// Shows only the first steps, and returns the last of those.
    /// The line that they start from comes with the first, unless it is the `problem` that stands above.
    QWidget* reveal(std::size_t count, const std::optional<Expression>& problem);

private:
    std::optional<Expression> m_opening;
    QWidget* m_openingView = nullptr;
    std::vector<QWidget*> m_steps;
};

} // namespace polycalc
