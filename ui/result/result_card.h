#pragma once

#include <QFrame>

namespace polycalc {

class PolynomialModel;

/// As tall as its content, up to a third of the window. While someone types it only grows, so that nothing jumps.
class ResultCard : public QFrame {
    Q_OBJECT

public:
    /// If it follows typing, it always has room for a fraction.
    ResultCard(PolynomialModel& model, QWidget* content, bool followsTyping);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void keepHeight(int height);
    void fit();

    QWidget* m_content;
    bool m_followsTyping;
    int m_keptHeight = 0;
};

} // namespace polycalc
