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
    QWidget* reveal(std::size_t count);

private:
    std::vector<QWidget*> m_steps;
};

} // namespace polycalc
