#pragma once

#include <QMenu>

class QPushButton;

namespace polycalc {

class PolynomialModel;

/// Chooses the numbers that a calculation works with, and the letter of the imaginary unit.
class NumbersMenu : public QMenu {
    Q_OBJECT

public:
    NumbersMenu(PolynomialModel& model, QWidget* parent);

    /// A button that opens the menu, and names the choice.
    static QPushButton* buttonFor(PolynomialModel& model);

private:
    void fill();
    void ask(const std::string& option, const QString& title, const QString& prompt);

    PolynomialModel& m_model;
};

} // namespace polycalc
