#pragma once

#include <QWidget>

namespace polycalc {

class PolynomialModel;

/// Calculations to click on in an empty window.
class Examples : public QWidget {
    Q_OBJECT

public:
    explicit Examples(PolynomialModel& model);
};

} // namespace polycalc
