#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace polycalc {

class FaultView;
class InputField;
class MathView;
class PolynomialModel;
class Workspace;
struct Input;

/// The line under P or Q: how the text is read, with notes, or else what is wrong with it.
class ReadingLine : public QWidget {
    Q_OBJECT

public:
    ReadingLine(Workspace& workspace, InputField& field);

    QList<QWidget*> buttons() const;

private:
    void refresh();
    void showSuggestion();
    void acceptSuggestion();
    void showUnit(const Input& input);

    Workspace& m_workspace;
    PolynomialModel& m_model;
    InputField& m_field;
    MathView* m_reading;
    QLabel* m_notes;
    FaultView* m_fault;
    QPushButton* m_suggestion;
    QLabel* m_unit;
    QPushButton* m_switchUnit;
    QString m_remark;
    bool m_remarkIsFault = false;
};

} // namespace polycalc
