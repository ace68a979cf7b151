#pragma once

#include <QLayout>
#include <memory>

namespace polycalc {

/// A row of widgets that goes on in another row where the window is narrow. One that wraps its own content and
/// has a minimum width takes the rest of a row rather than a new one.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(int gap, std::initializer_list<QWidget*> widgets = {});

    /// The widget stands at the far end of its row.
    void pushToEnd(const QWidget* widget) { m_atEnd.push_back(widget); }

    /// What is added next starts a new group, a little apart.
    void addGap() { m_groupStarts.push_back(count()); }

    void addItem(QLayoutItem* item) override { m_items.emplace_back(item); }
    int count() const override { return static_cast<int>(m_items.size()); }
    QLayoutItem* itemAt(int index) const override;
    QLayoutItem* takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return Qt::Horizontal; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    QSize sizeHint() const override;
    void setGeometry(const QRect& area) override;

private:
    std::vector<std::pair<QLayoutItem*, QRect>> places(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> m_items;
    std::vector<const QWidget*> m_atEnd;
    std::vector<int> m_groupStarts;
};

} // namespace polycalc
