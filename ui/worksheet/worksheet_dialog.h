#pragma once

#include "core/model/worksheet.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace polycalc {

/// Asks how a worksheet should look, and saves or prints it.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(PolynomialModel& model, std::vector<SavedCalculation> calculations, QWidget* parent);

private:
    /// Nothing if the user cancels.
    std::optional<Worksheet> make();
    void save();
    void print();
    /// `work` returns what went wrong, if anything.
    void write(const std::function<std::optional<QString>()>& work);

    PolynomialModel& m_model;
    std::vector<SavedCalculation> m_calculations;
    QLineEdit* m_title;
    QCheckBox* m_steps;
    QCheckBox* m_plots;
    QComboBox* m_answers;
    QLabel* m_fault;
};

} // namespace polycalc
