#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>

namespace polycalc::tests {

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
    }
};

const Suite<WorkingsTest> workingsTest("workings");

} // namespace polycalc::tests

#include "workings_test.moc"
