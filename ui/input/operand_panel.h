#pragma once

#include <QWidget>

#include <optional>

class QGridLayout;

namespace polycalc {

class PolynomialModel;
class Workspace;

/// The fields P and Q with their readings, Swap and the keypad.
class OperandPanel : public QWidget {
    Q_OBJECT

public:
    explicit OperandPanel(Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Beside a blank Q, the reading of P has the whole width.
    enum class Arrangement : std::uint8_t { Stacked, InRow, InRowWithBlankQ };

    struct Operand {
        QWidget* letter = nullptr;
        QWidget* field = nullptr;
        QWidget* reading = nullptr;
    };

    void arrange();
    void arrangeAs(Arrangement arrangement);

    PolynomialModel& m_model;
    QGridLayout* m_grid;
    Operand m_p;
    Operand m_q;
    QWidget* m_buttons = nullptr;
    QWidget* m_keypad = nullptr;
    std::optional<Arrangement> m_arrangement;
};

} // namespace polycalc
