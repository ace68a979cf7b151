#pragma once

#include <QFrame>

namespace polycalc {

class PolynomialModel;

/// The card under the result, with its tabs.
class TabCard : public QFrame {
    Q_OBJECT

public:
    explicit TabCard(PolynomialModel& model, QWidget* parent = nullptr);
};

} // namespace polycalc
