#pragma once

#include <QWidget>

class QLabel;

namespace polycalc {

class MathView;
class Result;

/// The values of a result side by side, each with its label and its decimal form.
class ValuesView : public QWidget {
    Q_OBJECT

public:
    ValuesView();

    void setResult(const Result& result);

private:
    struct Column {
        QWidget* whole;
        QLabel* label;
        MathView* value;
        MathView* decimal;
    };

    std::vector<Column> m_columns;
};

} // namespace polycalc
