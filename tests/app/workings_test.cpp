#include "core/protocol/protocol.h"
#include "core/syntax/vocabulary.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>

namespace polycalc::tests {
namespace {

/// F(2) is notation, and Sum(…) is the answer of Tree.
bool callsOperation(Node node) {
    return (node.is(Kind::Call) && vocabulary::callNamed(node[0].text())) || std::ranges::any_of(node, callsOperation);
}

bool showsCall(const steps::Step& step) {
    std::vector<Expression> all = step.sentence.terms;
    all.push_back(step.before.value_or(Expression()));
    all.push_back(step.after.value_or(Expression()));
    return std::ranges::any_of(all, callsOperation, &Expression::root) || std::ranges::any_of(step.steps, showsCall);
}

QJsonObject requestForSteps(const QJsonObject& recorded) {
    QJsonObject request{{QStringLiteral("id"), 1},
                        {QStringLiteral("steps"), true},
                        {QStringLiteral("format"), QStringLiteral("packed")}};
    for (const QString& key : recorded.keys()) {
        if (isOption(key.toStdString()) || key == u"op" || key == u"args" || key == u"at" || key == u"names") {
            request[key] = request.contains(key) ? request.value(key) : recorded[key];
        }
    }
    return request;
}

} // namespace

class WorkingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyWorkingIsAsKept_data() {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file :
             QDir(sourcePath(QStringLiteral("tests/data/workings"))).entryInfoList(QDir::Files)) {
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
        }
    }

    /// With POLYCALC_REWRITE set, the files get today's workings, to be read and committed.
    static void everyWorkingIsAsKept() {
        QFETCH(QString, path);
        const QStringList kept = QString::fromUtf8(contentsOf(path)).split(u'\n');
        QString today;
        for (const QString& line : kept) {
            if (line.startsWith(u"$ ")) {
                const QString call = line.mid(2).replace(u'\'', u'"') + QStringLiteral(" --steps --format unicode");
                today += line + u'\n' + QString::fromStdString(runCli(QProcess::splitCommand(call)).out) + u'\n';
            }
        }
        if (qEnvironmentVariableIsSet("POLYCALC_REWRITE")) {
            writeFile(path, today.toUtf8());
        }
        QCOMPARE(today.split(u'\n'), kept);
        today.remove(QRegularExpression(QStringLiteral("^\\$ .*"), QRegularExpression::MultilineOption));
        for (const auto& word : QRegularExpression(QStringLiteral("([a-z]+)\\(")).globalMatch(today)) {
            QVERIFY2(!vocabulary::callNamed(word.captured(1).toStdString()), qPrintable(word.captured()));
        }
    }

    static void noStepOfAnyCaseShowsACall() {
        QList<QJsonObject> requests;
        for (const QFileInfo& file :
             QDir(sourcePath(QStringLiteral("tests/data/cases"))).entryInfoList({QStringLiteral("*.jsonl")})) {
            std::ranges::transform(jsonLinesOf(contentsOf(file.filePath())), std::back_inserter(requests),
                                   requestForSteps);
        }
        qsizetype worked = 0;
        for (const QJsonObject& json : repliesTo(requests)) {
            const QByteArray line = QJsonDocument(json).toJson(QJsonDocument::Compact);
            const auto working =
                protocol::decodeReply(line.toStdString()).value_or(protocol::IdentifiedReply()).reply.working;
            worked += working ? 1 : 0;
            QVERIFY2(!working || std::ranges::none_of(working->steps, showsCall), line.constData());
        }
        QVERIFY(worked > requests.size() / 2);
    }
};

const Suite<WorkingsTest> workingsTest("workings");

} // namespace polycalc::tests

#include "workings_test.moc"
