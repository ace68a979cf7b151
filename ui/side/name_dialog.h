#pragma once

#include "core/syntax/names.h"

#include <QDialog>

class QLabel;

namespace polycalc {

class ExpressionField;
class MathView;
class Workspace;

/// Defines or edits one name.
class NameDialog : public QDialog {
    Q_OBJECT

public:
    /// With nothing to edit, it suggests a free letter for the result, or else for P.
    static void ask(Workspace& workspace, QWidget& parent, const std::optional<Definition>& edited = {});

    void accept() override;

private:
    NameDialog(Workspace& workspace, QWidget& parent, const std::optional<Definition>& edited);
    void preview();

    Workspace& m_workspace;
    std::optional<std::string> m_editedName;
    ExpressionField* m_field;
    MathView* m_reading;
    QLabel* m_remark;
};

} // namespace polycalc
