#include "core/model/storage/document.h"

#include "core/model/storage/record_json.h"
#include "core/syntax/files/text_file.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QSaveFile>
#include <QSet>

namespace polycalc::storage {
namespace {

constexpr int fileVersion = 2;

} // namespace

/// One line for each entry, which reads better than a line for each node of its trees.
void save(const Document& document, const QString& path) {
    QByteArray text = "{\n\"format\": \"polycalc\",\n\"version\": " + QByteArray::number(fileVersion) +
                      ",\n\"fields\": " + compact(jsonOf(document.fields)) +
                      ",\n\"names\": " + compact(jsonOf(document.names)) + ",\n\"history\": [";
    const auto addEntry = [&text](const QJsonValue& entry) {
        text += (text.endsWith(": [") ? "\n" : ",\n") + compact(entry);
    };
    std::ranges::for_each(document.unreadable, addEntry);
    for (const Record& record : document.history) {
        addEntry(jsonOf(record));
    }
    text += "\n]\n}\n";
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size() || !file.commit()) {
        failOnFile(file.errorString());
    }
}

Document load(const QString& path) {
    constexpr qint64 largest = qint64{1} << 30U;
    QFile file(path);
    if (const QFileInfo info(path); info.exists() && (!info.isFile() || info.size() > largest)) {
        failDamaged();
    }
    if (!file.open(QIODevice::ReadOnly)) {
        failOnFile(file.errorString());
    }
    // An editor may have saved it in another encoding.
    const QJsonValue json =
        QJsonDocument::fromJson(QByteArray::fromStdString(decodeText(file.readAll().toStdString()))).object();
    if (json[u"format"].toString() == u"polycalc" && json[u"version"].toInt() > fileVersion) {
        fail(ErrorCode::BadRequest, Message("newer-file", "It was written by a newer version of PolyCalc."));
    }
    if (json[u"format"].toString() != u"polycalc" || json[u"version"].toInt() < 1 || !json[u"history"].isArray()) {
        failDamaged();
    }
    Document document{calculationOf(json[u"fields"]), definitionsOf(json[u"names"])};
    for (const auto& entry : json[u"history"].toArray()) {
        if (std::optional<Record> record = readableRecordOf(entry)) {
            document.history.push_back(*std::move(record));
        } else {
            document.unreadable.append(entry);
        }
    }
    return document;
}

void carryOver(Document earlier, bool withAllEntries, Document& document) {
    document.unreadable = earlier.unreadable;
    if (withAllEntries) {
        QSet<QByteArray> present;
        for (const Record& record : document.history) {
            present.insert(compact(jsonOf(record)));
        }
        std::erase_if(earlier.history, [&](const Record& each) { return present.contains(compact(jsonOf(each))); });
        document.history.insert(document.history.begin(), earlier.history.begin(), earlier.history.end());
    }
}

} // namespace polycalc::storage
