#pragma once

class QWidget;

namespace polycalc {

class PolynomialModel;

/// The operation and its inputs, typeset, as a question on the board.
QWidget* problemView(PolynomialModel& model);

} // namespace polycalc
