#pragma once

#include "core/model/worksheet/plan.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QPushButton;
class QSpinBox;

namespace polycalc {

class TopicBox;

/// A topic, a level and a count in each row, with buttons to add and remove rows. There is always at least one.
class TopicRows : public QWidget {
    Q_OBJECT

public:
    explicit TopicRows(const std::vector<WorksheetPlan::TopicRow>& rows);

    std::vector<WorksheetPlan::TopicRow> rows() const;

Q_SIGNALS:
    void changed();
    void added(QWidget* row);

private:
    struct Row {
        QWidget* whole;
        TopicBox* topic;
        QComboBox* level;
        QSpinBox* count;
        QPushButton* remove;
    };

    void add(const WorksheetPlan::TopicRow& chosen);
    void addNext();
    void remove(QWidget* whole);
    void refresh();

    std::vector<Row> m_rows;
    QBoxLayout* m_column;
    QPushButton* m_add;
};

} // namespace polycalc
