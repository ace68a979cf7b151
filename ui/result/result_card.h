#pragma once

#include <QFrame>

namespace polycalc {

class PolynomialModel;

/// As tall as its content, up to a third of the window. While someone types it only grows, so that nothing jumps.
class ResultCard : public QFrame {
    Q_OBJECT

public:
    ResultCard(PolynomialModel& model, QWidget* content);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void keepHeight(int height);
    void fit();

    QWidget* m_content;
    int m_keptHeight = 0;
};

} // namespace polycalc
