#include "core/model/storage/document.h"

#include "core/model/storage/record_json.h"
#include "core/syntax/files/text_file.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QSaveFile>

namespace polycalc::storage {
namespace {

constexpr int fileVersion = 1;

QByteArray compact(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

} // namespace

/// One line for each entry, which reads better than a line for each node of its trees.
void save(const Document& document, const QString& path) {
    QByteArray text = "{\n\"format\": \"polycalc\",\n\"version\": " + QByteArray::number(fileVersion) +
                      ",\n\"fields\": " + compact(jsonOf(document.fields)) +
                      ",\n\"names\": " + QJsonDocument(jsonOf(document.names)).toJson(QJsonDocument::Compact) +
                      ",\n\"history\": [";
    for (const Record& record : document.history) {
        text += (&record == document.history.data() ? "\n" : ",\n") + compact(jsonOf(record));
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
    Document document{setupOf(json[u"fields"]), definitionsOf(json[u"names"])};
    for (const auto& entry : json[u"history"].toArray()) {
        document.history.push_back(recordOf(entry));
    }
    return document;
}

} // namespace polycalc::storage
