#include "tests/support/command.h"

#include <QJsonDocument>
#include <QProcess>

namespace polycalc::tests {

Outcome runCli(const QStringList& arguments, const QByteArray& input, const char* locale) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(QStringLiteral("LC_ALL"), QLatin1String(locale));
    process.setProcessEnvironment(environment);
    process.start(QStringLiteral(POLYCALC_CLI), arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit) {
        throw std::runtime_error("polycalc-cli did not end normally");
    }
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

QList<QJsonObject> repliesTo(const QList<QJsonObject>& requests) {
    QByteArray lines;
    for (const QJsonObject& request : requests) {
        lines += QJsonDocument(request).toJson(QJsonDocument::Compact) + '\n';
    }
    return jsonLinesOf(QByteArray::fromStdString(runCli({QStringLiteral("--json")}, lines).out));
}

QList<QJsonObject> jsonLinesOf(const QByteArray& text) {
    QList<QJsonObject> objects;
    for (const QByteArray& line : text.trimmed().split('\n')) {
        objects.append(QJsonDocument::fromJson(line).object());
    }
    return objects;
}

} // namespace polycalc::tests
