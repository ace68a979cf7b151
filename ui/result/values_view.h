#pragma once

#include "core/model/result.h"

#include <QWidget>

class QLabel;

namespace polycalc {

class MathView;

/// The values of a result side by side, each with its label and its decimal form.
class ValuesView : public QWidget {
    Q_OBJECT

public:
    explicit ValuesView(QWidget* parent = nullptr);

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
