#pragma once

#include "core/model/result.h"

#include <QWidget>

class QLabel;

namespace polycalc {

class MathView;
class NumberLine;

/// A solution as one would write it down: the real part of it large, and what else there is to say beside and beneath.
class SolutionView : public QWidget {
    Q_OBJECT

public:
    SolutionView();

    /// Many roots are better read in their table.
    static bool suits(const Reply& reply);

    /// Whether the headline has told this already.
    static bool says(const Note& note);

    static Expression headlineOf(const Result& result);

    void setResult(const Result& result);

private:
    MathView* m_headline;
    MathView* m_notation;
    NumberLine* m_line;
    MathView* m_decimals;
    QLabel* m_complexLabel;
    MathView* m_complex;
    QWidget* m_complexPart = nullptr;
    QLabel* m_multiplicities;
};

} // namespace polycalc
