#pragma once

#include <QObject>
#include <QStringList>

namespace polycalc {

class InputField;

namespace storage {
class Store;
}

/// Has Up and Down in a field bring back earlier input. In a text of several lines, they do so at its top and bottom.
class HistoryRecall : public QObject {
public:
    HistoryRecall(storage::Store& store, InputField& field);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    storage::Store& m_store;
    InputField& m_field;
    /// What was being typed, then the earlier texts.
    QStringList m_texts;
    qsizetype m_position = 0;
};

} // namespace polycalc
