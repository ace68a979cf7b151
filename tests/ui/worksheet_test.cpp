#include "core/operations/calculate.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/worksheet/worksheet_files.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

QByteArray exported(Driver& driver, Worksheet::Answers answers, const QString& path) {
    WorksheetMaker maker(driver.model, QStringLiteral(POLYCALC_CLI),
                         {{.operation = "factor", .texts = {{InputId::p(), QStringLiteral("x^2 - 9")}}},
                          {.texts = {{InputId::p(), QStringLiteral("1/0")}}}},
                         {QStringLiteral("50% <b>_"), true, true, answers});
    return eventually([&maker] { return maker.isDone(); }) && !saveWorksheet(maker.worksheet(), path) ? contentsOf(path)
                                                                                                      : QByteArray();
}

Worksheet sheetWithAnswerTo(const std::string& input) {
    return {
        {QStringLiteral("Δx ≤ 2² ж")},
        {{.task = {}, .question = Expression(), .answer = calculate({.operands = {input}}).values.at(0).expression}}};
}

/// Only what lies on the pages.
QString textOfPdf(const QString& path) {
    QProcess reader;
    reader.start(QStringLiteral("pdftotext"), {QStringLiteral("-raw"), path, QStringLiteral("-")});
    return reader.waitForFinished(patience) ? QString::fromUtf8(reader.readAllStandardOutput()) : QString();
}

} // namespace

class WorksheetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void worksheetsPutTheAnswersWhereAsked() {
        using Answers = Worksheet::Answers;
        Driver driver;
        const QTemporaryDir folder;
        const QByteArray latex = exported(driver, Answers::OnLastPage, folder.filePath(QStringLiteral("a b.tex")));
        QVERIFY(latex.contains(R"(50\% \textless{}b)") && latex.indexOf("(x - 3)(x + 3)") > latex.indexOf("\\newpage"));
        QVERIFY(latex.contains("{a-b-plot-1.pdf}") &&
                contentsOf(folder.filePath(QStringLiteral("a-b-plot-1.pdf"))).startsWith("%PDF"));
        const QByteArray markdown = exported(driver, Answers::LeftOut, folder.filePath(QStringLiteral("a.md")));
        QVERIFY2(markdown.contains(R"(50% \<b\>\_)") && markdown.contains("$x^{2} - 9$") && !markdown.contains("x - 3"),
                 markdown.constData());
        QCOMPARE(exported(driver, Answers::OnLastPage, folder.filePath(QStringLiteral("a.pdf"))).count("/Type /Page\n"),
                 2);
    }

    static void aLongAnswerGoesOnOverThePages() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("a.pdf"));
        const Worksheet sheet = sheetWithAnswerTo("(x + 1)^150");
        QVERIFY(!saveWorksheet(sheet, path));
        const QRegularExpression noDigit(QStringLiteral("[^0-9]"));
        const QString digits =
            QString::fromStdString(write(sheet.items[0].answer.value_or(Expression()))).remove(noDigit);
        QVERIFY(textOfPdf(path).remove(noDigit).endsWith(digits));
        QVERIFY(saveWorksheet(sheetWithAnswerTo("10^3000000"), path).value_or(QString()).contains(u"too many pages"));
    }

    static void latexGetsCommandsForWhatItDoesNotKnow() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("a.tex"));
        QVERIFY(!saveWorksheet(sheetWithAnswerTo("2^300"), path));
        const QByteArray latex = contentsOf(path);
        QVERIFY(latex.contains(R"(\section*{\(\Delta\)x \(\le\) 2\(^2\) ж})") && latex.contains(R"(\detokenize{ж})"));
        QVERIFY(latex.contains("\\allowbreak"));
    }

    static void aPlotReplacesNoFileButItsOwn() {
        Driver driver;
        const QTemporaryDir folder;
        const QString other = folder.filePath(QStringLiteral("a-plot-1.png"));
        writeFile(other, "mine");
        for (int times = 0; times < 2; ++times) {
            QVERIFY(exported(driver, Worksheet::Answers::Beside, folder.filePath(QStringLiteral("a.md")))
                        .contains("(a-plot-1-2.png)"));
        }
        QCOMPARE(contentsOf(other), "mine");
    }
};

const Suite<WorksheetTest> worksheetTest("worksheet");

} // namespace polycalc::tests

#include "worksheet_test.moc"
