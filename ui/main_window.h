#pragma once

#include <QMainWindow>

namespace polycalc {

class PolynomialModel;

/// Assembles the panels round a model, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(PolynomialModel& model, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
};

} // namespace polycalc
