#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QProcess>

namespace polycalc::tests {
namespace {

Outcome runOnTable(const char* line, const QByteArray& input) {
    return runCli(QProcess::splitCommand(QString::fromUtf8(line)), input);
}

} // namespace

class TableFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aFileIsOneTableUnlessItsLinesAreLists() {
        for (const char* text :
             {"x,y\r\n0,1\r\n1,3\r\n", "(0, 1)\n(1, 3)\n", "(0, 1), (1, 3),\n(2, 5)", "0\t1\n1\t3"}) {
            QCOMPARE(runOnTable("interpolate --file -", text).out, "2x + 1\n");
            QCOMPARE(runOnTable("interpolate @-", text).out, "2x + 1\n");
        }
        QCOMPARE(runOnTable("interpolate --file -", "(0, 1), (1, 3)\n(0, 0), (1, 1)\n").out, "2x + 1\nx\n");
    }

    static void anErrorShowsItsRowAlone() {
        const Outcome outcome = runOnTable("fit --file -", "0,1\n#DIV/0!,2\n1,3\n");
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.err,
                 "-: error: “#DIV/0!” in row 2, column 1 is no number.\n  #DIV/0!,2\n  ^^^^^^^\n  try: # #DIV/0!,2\n");
    }

    static void columnsAreChosenByAnOption() {
        const QByteArray table = "t,v,w\n0,5,1\n1,4,3\n2,4,5\n";
        QVERIFY(runOnTable("fit --file -", table).err.find("try: --columns 't,w'\n") != std::string::npos);
        QCOMPARE(runOnTable("fit --file - --columns t,w", table).out, "2x + 1\n1\n0\n");
    }

    static void aColumnOfNumbersIsNotAddedUp() {
        QVERIFY(runOnTable("expand @-", "1\n-3,5\n").err.find("try: [1;-3,5]") != std::string::npos);
        const Outcome lines = runOnTable("expand --file -", "1\n-3\n");
        QVERIFY(lines.out == "1\n-3\n" && lines.err.starts_with("-: note: "));
    }
};

const Suite<TableFilesTest> tableFilesTest("table_files");

} // namespace polycalc::tests

#include "table_files_test.moc"
