#pragma once

#include <QWidget>

class QBoxLayout;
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

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

private:
    void arrange();

    struct Column {
        QWidget* whole;
        QLabel* label;
        MathView* value;
        MathView* decimal;
    };

    QBoxLayout* m_row;
    std::vector<Column> m_columns;
};

} // namespace polycalc
