#pragma once

#include <QWidget>

class QBoxLayout;
class QScrollArea;

namespace polycalc {

class ExpressionField;

/// Someone's lines on the left, and what is said about them on the right.
class WorkingView : public QWidget {
    Q_OBJECT

public:
    WorkingView(const QString& linesName, const QString& verdictsName);

    ExpressionField& lines() const { return *m_lines; }
    /// Takes the layout.
    void showVerdicts(QBoxLayout* verdicts);
    /// Until the next line is typed, the end of the verdicts stays in view wherever the cursor is.
    void showEnd();

private:
    void followTyping();

    ExpressionField* m_lines;
    QScrollArea* m_verdicts;
    bool m_showsEnd = false;
};

} // namespace polycalc
