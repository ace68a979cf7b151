#pragma once

#include "core/solving/solution.h"

#include <QWidget>

namespace polycalc {

/// A sketch of intervals: their ends stand evenly spaced, filled where they are included.
class NumberLine : public QWidget {
    Q_OBJECT

public:
    NumberLine();

    /// It hides itself where there are none, or too many to draw.
    void setIntervals(const std::vector<Solution::Interval>& intervals);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct End {
        Expression label;
        bool isIncluded;
    };

    std::vector<End> m_ends;
    /// For the stretch before each end, and the one after the last.
    std::vector<bool> m_isSolved;
};

} // namespace polycalc
