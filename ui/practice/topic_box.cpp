#include "ui/practice/topic_box.h"

#include "core/model/translation.h"
#include "ui/theme.h"

#include <QStandardItemModel>

namespace polycalc {

TopicBox::TopicBox() {
    setAccessibleName(tr("Topic"));
    setMaxVisibleItems(24);
    auto* items = new QStandardItemModel(this);
    QFont bold = font();
    bold.setBold(true);
    Message chapter;
    for (const practice::Topic& topic : practice::allTopics()) {
        if (std::exchange(chapter, topic.chapter) != topic.chapter) {
            auto* heading = new QStandardItem(translated(chapter));
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(bold);
            heading->setForeground(Theme::current().accent);
            items->appendRow(heading);
        }
        auto* item = new QStandardItem(translated(topic.title));
        item->setData(toQString(topic.name), Qt::UserRole);
        items->appendRow(item);
    }
    setModel(items);
    setTopic(practice::allTopics().front());
}

const practice::Topic& TopicBox::topic() const {
    return *practice::topicNamed(currentData().toString().toStdString());
}

void TopicBox::setTopic(const practice::Topic& topic) {
    setCurrentIndex(findData(toQString(topic.name)));
}

} // namespace polycalc
