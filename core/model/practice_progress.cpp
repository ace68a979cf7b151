#include "core/model/practice_progress.h"

#include "core/model/translation.h"

#include <QJsonArray>
#include <QJsonObject>

namespace polycalc {
namespace {

using Counter = int PracticeProgress::Record::*;

constexpr std::array<std::pair<QStringView, Counter>, 5> progressCounters = {
    {{u"solved", &PracticeProgress::Record::solved},
     {u"unaided", &PracticeProgress::Record::unaided},
     {u"level", &PracticeProgress::Record::level},
     {u"streak", &PracticeProgress::Record::streak},
     {u"setbacks", &PracticeProgress::Record::setbacks}}};

int countIn(const QJsonValue& json) {
    constexpr int most = 1'000'000'000;
    return std::clamp(json.toInt(), 0, most);
}

PracticeProgress::Slip slipIn(const QString& rule, const QJsonValue& json) {
    Message remark(rule.toStdString(), json[u"pattern"].toString().toStdString());
    for (const auto& argument : json[u"arguments"].toArray()) {
        remark = remark.with(argument.toString().toStdString());
    }
    return {countIn(json[u"count"]), remark};
}

QJsonObject jsonOfSlip(const PracticeProgress::Slip& slip) {
    QJsonArray arguments;
    std::ranges::transform(slip.remark.arguments(), std::back_inserter(arguments), toQString);
    return {{QStringLiteral("count"), slip.count},
            {QStringLiteral("pattern"), toQString(slip.remark.pattern())},
            {QStringLiteral("arguments"), arguments}};
}

} // namespace

std::vector<PracticeProgress::Slip> PracticeProgress::Record::recurringSlips() const {
    std::vector<Slip> recurring;
    for (const auto& [rule, slip] : slips) {
        if (slip.count > 1) {
            recurring.push_back(slip);
        }
    }
    std::ranges::stable_sort(recurring, std::greater(), &Slip::count);
    return recurring;
}

PracticeProgress::PracticeProgress(const QJsonValue& json) {
    for (const QString& name : json.toObject().keys()) {
        Record& record = m_records[name.toStdString()];
        for (const auto& [field, counter] : progressCounters) {
            record.*counter = countIn(json[name][field]);
        }
        record.level = std::clamp(record.level, 1, practice::levelCount);
        const QJsonValue slips = json[name][u"slips"];
        for (const QString& rule : slips.toObject().keys()) {
            record.slips.emplace(rule.toStdString(), slipIn(rule, slips[rule]));
        }
    }
}

QJsonValue PracticeProgress::toJson() const {
    QJsonObject json;
    for (const auto& [name, record] : m_records) {
        QJsonObject slips;
        for (const auto& [rule, slip] : record.slips) {
            slips[toQString(rule)] = jsonOfSlip(slip);
        }
        QJsonObject entry{{QStringLiteral("slips"), slips}};
        for (const auto& [field, counter] : progressCounters) {
            entry[field] = record.*counter;
        }
        json[toQString(name)] = entry;
    }
    return json;
}

const PracticeProgress::Record* PracticeProgress::recordOf(const practice::Topic& topic) const {
    const auto found = m_records.find(topic.name);
    return found == m_records.end() ? nullptr : &found->second;
}

PracticeProgress::Advice PracticeProgress::adviceAfter(const practice::Topic& topic, int level) const {
    constexpr int manySetbacks = 2;
    constexpr int longStreak = 3;
    const auto valueOf = [this](const practice::Topic& each) { return recordOf(each) ? *recordOf(each) : Record(); };
    const std::vector<practice::Topic>& topics = practice::allTopics();
    const auto setbacksIn = [&valueOf](const practice::Topic& each) { return valueOf(each).setbacks; };
    if (const auto hardest = std::ranges::max_element(topics, {}, setbacksIn); setbacksIn(*hardest) >= manySetbacks) {
        return {&*hardest, valueOf(*hardest).level,
                Message("advice-setbacks", "This is where you most often needed help or made a slip.")};
    }
    if (const Record own = valueOf(topic); own.level != level || own.streak < longStreak) {
        return {&topic, level, Message("advice-stay", "Solve three in a row with no help and no slip.")};
    }
    const auto reason = Message("advice-move-on", "You have solved three in a row with no help and no slip.");
    if (level < practice::levelCount) {
        return {&topic, level + 1, reason};
    }
    const practice::Topic& next = &topic == &topics.back() ? topics.front() : *std::next(&topic);
    return {&next, valueOf(next).level, reason};
}

PracticeProgress::Record& PracticeProgress::recordAt(const practice::Topic& topic, int level) {
    Record& record = m_records[std::string(topic.name)];
    record.streak = std::exchange(record.level, level) == level ? record.streak : 0;
    return record;
}

void PracticeProgress::addSetback(const practice::Topic& topic, int level) {
    Record& record = recordAt(topic, level);
    record.streak = 0;
    ++record.setbacks;
}

void PracticeProgress::addSlip(const practice::Topic& topic, const Message& remark) {
    Slip& slip = m_records[std::string(topic.name)].slips[remark.key()];
    slip = {slip.count + 1, remark};
}

void PracticeProgress::addSolved(const practice::Topic& topic, int level, bool isUnaided, bool hadSetback) {
    Record& record = recordAt(topic, level);
    ++record.solved;
    record.unaided += isUnaided ? 1 : 0;
    if (!hadSetback) {
        ++record.streak;
        record.setbacks = std::max(record.setbacks - 1, 0);
    }
}

} // namespace polycalc
