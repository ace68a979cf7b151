#pragma once

#include "core/practice/topics.h"

#include <QJsonValue>
#include <map>

namespace polycalc {

/// How someone has done in each topic. docs/formats.md describes its JSON.
class PracticeProgress {
public:
    struct Slip {
        int count = 0;
        /// What was said the last time.
        Message remark{};
    };

    struct Record {
        int solved = 0;
        int unaided = 0;
        /// That of the last problem, and how many in a row were solved at it with no help and no wrong line.
        int level = 1;
        int streak = 0;
        /// Problems with help or a wrong line, less those solved cleanly since.
        int setbacks = 0;
        /// By their rules.
        std::map<std::string, Slip> slips{};

        /// Those made more than once, the commonest first.
        std::vector<Slip> recurringSlips() const;
    };

    struct Advice {
        const practice::Topic* topic;
        int level;
        Message reason;
    };

    explicit PracticeProgress(const QJsonValue& json = {});
    QJsonValue toJson() const;

    bool isEmpty() const { return m_records.empty(); }
    /// Null for a topic that has not been practised.
    const Record* recordOf(const practice::Topic& topic) const;
    /// What to practise after a problem of this topic and level.
    Advice adviceAfter(const practice::Topic& topic, int level) const;

    void addSetback(const practice::Topic& topic, int level);
    void addSlip(const practice::Topic& topic, const Message& remark);
    void addSolved(const practice::Topic& topic, int level, bool isUnaided, bool hadSetback);

private:
    Record& recordAt(const practice::Topic& topic, int level);

    /// By name, so that the topics of a later release stay.
    std::map<std::string, Record, std::less<>> m_records;
};

} // namespace polycalc
