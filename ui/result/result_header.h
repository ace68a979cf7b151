#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace polycalc {

class PolynomialModel;
class ResultCopier;
class Workspace;
struct InputId;

/// The top line of the result: what it is, its options, the busy mark, and what can be done with it.
class ResultHeader : public QWidget {
    Q_OBJECT

public:
    ResultHeader(Workspace& workspace, ResultCopier& copier);

private:
    QPushButton* useButton(const QString& text, const InputId& id);
    void refresh();
    QString title() const;

    PolynomialModel& m_model;
    QLabel* m_title;
    QWidget* m_busy;
    QPushButton* m_numbers;
    QWidget* m_tools;
    QPushButton* m_form;
    QPushButton* m_copy;
    std::vector<QPushButton*> m_needResult;
    std::vector<QPushButton*> m_needOperand;
    QTimer m_confirmation;
};

} // namespace polycalc
