#include "ui/worksheet/topic_rows.h"

#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/practice/topic_box.h"

#include <QPushButton>
#include <QSpinBox>

namespace polycalc {

TopicRows::TopicRows(const std::vector<WorksheetPlan::TopicRow>& rows)
    : m_column(layouts::column({})),
      m_add(controls::button(controls::Role::Link, tr("&Add a topic"), tr("Add a topic"))) {
    setLayout(layouts::column({m_column, m_add}));
    std::ranges::for_each(rows, [this](const WorksheetPlan::TopicRow& row) { add(row); });
    connect(m_add, &QPushButton::clicked, this, &TopicRows::addNext);
    refresh();
}

std::vector<WorksheetPlan::TopicRow> TopicRows::rows() const {
    std::vector<WorksheetPlan::TopicRow> chosen;
    std::ranges::transform(m_rows, std::back_inserter(chosen), [](const Row& row) {
        return WorksheetPlan::TopicRow{&row.topic->topic(), row.level->currentIndex() + 1, row.count->value()};
    });
    return chosen;
}

void TopicRows::add(const WorksheetPlan::TopicRow& chosen) {
    Row row{nullptr, new TopicBox, new QComboBox, new QSpinBox,
            controls::button(controls::Role::Link, QStringLiteral("×"))};
    row.topic->setTopic(*chosen.topic);
    row.topic->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (int level = 1; level <= practice::levelCount; ++level) {
        row.level->addItem(tr("Level %1").arg(level));
    }
    row.level->setCurrentIndex(chosen.level - 1);
    row.count->setRange(1, WorksheetPlan::mostInRow);
    row.count->setValue(chosen.count);
    row.count->setToolTip(tr("How many problems"));
    row.whole = layouts::widgetWith(layouts::row({{row.topic, 1}, row.level, row.count, row.remove}, {.spacing = 4}));
    m_column->addWidget(row.whole);
    m_rows.push_back(row);
    connect(row.topic, &QComboBox::currentIndexChanged, this, &TopicRows::changed);
    connect(row.level, &QComboBox::currentIndexChanged, this, &TopicRows::changed);
    connect(row.count, &QSpinBox::valueChanged, this, &TopicRows::changed);
    connect(row.remove, &QPushButton::clicked, this, [this, whole = row.whole] { remove(whole); });
}

/// With the topic that follows the last one in the course.
void TopicRows::addNext() {
    const std::vector<practice::Topic>& topics = practice::allTopics();
    WorksheetPlan::TopicRow next = rows().back();
    next.topic = next.topic == &topics.back() ? next.topic : next.topic + 1;
    QWidget* previous = m_rows.back().remove;
    add(next);
    const Row& row = m_rows.back();
    for (QWidget* each : std::initializer_list<QWidget*>{row.topic, row.level, row.count, row.remove}) {
        setTabOrder(std::exchange(previous, each), each);
    }
    row.whole->show();
    row.topic->setFocus();
    Q_EMIT added(row.whole);
    refresh();
}

void TopicRows::remove(QWidget* whole) {
    const auto next = m_rows.erase(std::ranges::find(m_rows, whole, &Row::whole));
    (next == m_rows.end() ? m_rows.back() : *next).topic->setFocus();
    whole->hide();
    whole->deleteLater();
    refresh();
}

void TopicRows::refresh() {
    for (int number = 1; const Row& row : m_rows) {
        row.topic->setAccessibleName(tr("Topic %1").arg(number));
        row.level->setAccessibleName(tr("Level of topic %1").arg(number));
        row.count->setAccessibleName(tr("Problems of topic %1").arg(number));
        row.remove->setAccessibleName(tr("Remove topic %1").arg(number++));
        row.remove->setToolTip(row.remove->accessibleName());
        row.remove->setEnabled(m_rows.size() > 1);
    }
    m_add->setEnabled(m_rows.size() < WorksheetPlan::mostRows);
    Q_EMIT changed();
}

} // namespace polycalc
