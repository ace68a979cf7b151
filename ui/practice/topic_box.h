#pragma once

#include "core/practice/topics.h"

#include <QComboBox>

namespace polycalc {

/// The topics, under the titles of their chapters.
class TopicBox : public QComboBox {
    Q_OBJECT

public:
    TopicBox();

    const practice::Topic& topic() const;
    void setTopic(const practice::Topic& topic);
};

} // namespace polycalc
