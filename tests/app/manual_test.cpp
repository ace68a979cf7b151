#include "core/operations/table.h"
#include "tests/support/calculating.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace polycalc::tests {
namespace {

QString pageOf(const QString& name) {
    return QString::fromUtf8(contentsOf(sourcePath(name)));
}

std::vector<std::string> codeIn(const QString& cell) {
    std::vector<std::string> pieces;
    for (const auto& match : QRegularExpression(QStringLiteral("`([^`]*)`")).globalMatch(cell)) {
        pieces.push_back(match.captured(1).toStdString());
    }
    return pieces;
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyCommandPrintsWhatIsShown() {
        QString manual = pageOf(QStringLiteral("README.md"));
        for (const QString& page : QDir(sourcePath(QStringLiteral("docs"))).entryList({QStringLiteral("*.md")})) {
            manual += pageOf(QStringLiteral("docs/") + page);
        }
        int count = 0;
        for (const auto& example :
             QRegularExpression(QStringLiteral(R"(\n\$ polycalc-cli (.*)((?:\n(?![$`]).*)*))")).globalMatch(manual)) {
            const QStringList arguments = QProcess::splitCommand(example.captured(1).replace(u'\'', u'"'));
            QCOMPARE('\n' + runCli(arguments).out, example.captured(2).toStdString() + '\n');
            ++count;
        }
        QVERIFY(count >= 5);
    }

    static void theExampleOfJsonIsAnsweredAsShown() {
        const auto example = QRegularExpression(QStringLiteral("```json\n(.*\n)(.*\n)"))
                                 .match(pageOf(QStringLiteral("docs/command-line.md")));
        QVERIFY(example.hasMatch());
        QCOMPARE(runCli({QStringLiteral("--json")}, example.captured(1).toUtf8()).out,
                 example.captured(2).toStdString());
    }

    static void theTableOfOperationsIsRightAndWhole() {
        std::size_t count = 0;
        for (const QString& line : pageOf(QStringLiteral("docs/operations.md")).split(u'\n')) {
            if (!line.startsWith(u"| `")) {
                continue;
            }
            const QStringList cells = line.split(u'|');
            const std::string name = codeIn(cells[1]).front();
            const std::vector<std::string> operands = codeIn(cells[2]);
            const bool isCall = name == "evaluate" || name == "is-root";
            QCOMPARE(answerTo(isCall ? "normalize" : name, operands),
                     QString(cells[3])
                         .replace(QStringLiteral("`, `"), QStringLiteral("; "))
                         .remove(u'`')
                         .trimmed()
                         .toStdString());
            ++count;
        }
        QCOMPARE(count, allOperations().size());
    }
};

const Suite<ManualTest> manualTest("manual");

} // namespace polycalc::tests

#include "manual_test.moc"
