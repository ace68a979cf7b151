#pragma once

#include <QWidget>

namespace polycalc {

/// A page of the tab card. Its tools stand beside the tabs while it is shown.
class TabPage : public QWidget {
    Q_OBJECT

public:
    TabPage();

    QWidget* tools() const { return m_tools; }

Q_SIGNALS:
    void activeChanged(bool isActive);

protected:
    void addTools(std::initializer_list<QWidget*> tools);

    void showEvent(QShowEvent* /*event*/) override { Q_EMIT activeChanged(true); }
    void hideEvent(QHideEvent* /*event*/) override { Q_EMIT activeChanged(false); }

private:
    QWidget* m_tools;
};

} // namespace polycalc
