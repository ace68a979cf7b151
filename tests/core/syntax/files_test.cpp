#include "core/syntax/files/exercises.h"
#include "core/syntax/files/text_file.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace polycalc::tests {

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void decodesEveryWayOfSaving() {
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                for (const QString& end : {QStringLiteral("\n"), QStringLiteral("\r\n"), QStringLiteral("\r")}) {
                    const QString text = QStringLiteral("x² − 1%1 2𝑥 + 3%1").arg(end);
                    const QByteArray bytes = QStringEncoder(encoding, flag).encode(text);
                    QCOMPARE(decodeText(bytes.toStdString()), "x² − 1\n 2𝑥 + 3\n");
                }
            }
        }
        QCOMPARE(decodeText(std::string("\xFF\xFE\0\0x\0\0\0", 8)), "x");
        QCOMPARE(decodeText("x\xB2 \x96 \xBD"), "x² – ½");
    }

    static void refusesWhatIsNoText() {
        QCOMPARE(failureOf([] { decodeText(std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)); }), "bad-request");
        QCOMPARE(failureOf([] { readTextFile(POLYCALC_SOURCE_DIR "/tests"); }), "bad-request");
    }

    static void dropsCommentsAndBlankLines() {
        const ExerciseSheet sheet = exercisesOf("# homework\n\nx + 1 # easy\n  \n\"#\" + 2\n");
        QCOMPARE(sheet.exercises.size(), 2U);
        QCOMPARE(normalized(sheet.exercises[0].text), "x + 1");
        QCOMPARE(normalized(sheet.exercises[1].text), "\"#\" + 2");
        QCOMPARE(sheet.exercises[1].lineNumber, 5U);
    }

    static void dropsNumbersOnlyWhereTheyCountUp() {
        for (const char* text : {"1. x\n2. y", "1) x\n2) y", "(a) x\n(b) y", "9. x\n10. y", "(i) x\n(ii) y"}) {
            QCOMPARE(normalized(exercisesOf(text).exercises.back().text), "y");
            QVERIFY(exercisesOf(text).note);
        }
        for (const char* text : {"1.5x\n2.5x", "1. x", "(a) x\n(d) y"}) {
            QCOMPARE(exercisesOf(text).joined(), text);
            QVERIFY(!exercisesOf(text).note);
        }
    }

    static void readsTheRowsOfASpreadsheet() {
        const auto operandsIn = [](const char* text) { return operandsOf(exercisesOf(text).joined()); };
        using Texts = std::vector<std::string>;
        QCOMPARE(operandsIn("x^2\t-3\t\t"), (Texts{"x^2", "-3"}));
        QCOMPARE(operandsIn("x +\t1\ty\t+ 2"), (Texts{"x +\t1", "y\t+ 2"}));
        QCOMPARE(operandsIn("x\t\ty"), (Texts{"x", "", "y"}));
        QCOMPARE(operandsIn("x;y;;\n;;\n,"), (Texts{"x", "y"}));
        QCOMPARE(operandsIn("x + 1,"), (Texts{"x + 1"}));
        QCOMPARE(operandsIn("#DIV/0!;x"), (Texts{"#DIV/0!", "x"}));
    }

    static void splitsOperandsOutsideBrackets() { QCOMPARE(operandsOf("gcd(x; y); \"a;b\";").size(), 2U); }
};

const Suite<FilesTest> filesTest("files");

} // namespace polycalc::tests

#include "files_test.moc"
