#include "core/operations/table.h"
#include "tests/support/calculating.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>
#include <csignal>

namespace polycalc::tests {
namespace {

Outcome run(const char* line, const QByteArray& input = {}, const char* locale = "C.UTF-8") {
    return runCli(QProcess::splitCommand(QString::fromUtf8(line)), input, locale);
}

QJsonObject replyTo(const char* request) {
    return repliesTo(jsonLinesOf(request)).at(0);
}

bool mentions(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void progressComesOnlyWhenAskedFor() {
        const std::string out =
            runCli({QStringLiteral("--json")}, R"({"op":"factor","args":["x"],"progress":true,"id":7})").out;
        QVERIFY(out.find(R"({"stage":"expanding","id":7})") < out.find(R"({"ok":true)"));
        QVERIFY(runCli({QStringLiteral("--json")}, R"({"op":"factor","args":["x"]})").out.starts_with(R"({"ok":true)"));
    }

    static void calculates() {
        QCOMPARE(run("(x+1)^2").out, "x^2 + 2x + 1\n");
        QCOMPARE(run("add -x^2 -h --format latex").out, "-x^{2} - h\n");
        QCOMPARE(run("evaluate xy --at x=y --at y=2").out, "2y\n");
        QCOMPARE(run("divide x^2+1 x+1").out, "x - 1\n2\n");
        QCOMPARE(run("x/3+1/4 --decimal --digits 3").out, "≈ 0.333x + 0.25\n");
    }

    static void keepsNotesAndErrorsOffStandardOutput() {
        const Outcome noted = run("1/2x");
        QCOMPARE(noted.out, "(1/2)x\n");
        QVERIFY(noted.err.starts_with("note: "));
        const Outcome faulty = run("𝑥+1/0");
        QCOMPARE(faulty.out, "");
        QVERIFY2(faulty.err.ends_with("\n  𝑥+1/0\n      ^\n"), faulty.err.c_str());
    }

    static void setsProblems() {
        const QString topics = QString::fromStdString(run("practice --topics").out);
        QVERIFY(topics.count(u'\n') >= 20 && topics.startsWith(u"like-terms  "));
        QByteArray requests;
        for (const QString& line : topics.split(u'\n', Qt::SkipEmptyParts)) {
            const QByteArray call =
                "practice --count 1 --level 3 --seed 1 --requests " + line.section(u' ', 0, 0).toUtf8();
            requests += run(call.constData()).out.c_str();
        }
        const QList<QJsonObject> replies = repliesTo(jsonLinesOf(requests));
        QCOMPARE(std::ranges::count_if(replies, [](const QJsonObject& each) { return each[u"ok"].toBool(); }),
                 topics.count(u'\n'));

        QCOMPARE(run("practice trinomials --level 2 --count 1 --seed 7 --format latex").out, "x^{2} + 17x + 66\n");
        QVERIFY(
            run("practice trinomials --level 2 --count 1 --seed 7 --steps").out.ends_with("\n(x + 6)(x + 11)\n\n\n"));
        const Outcome drawn = run("practice cubes");
        const QByteArray seed =
            QString::fromStdString(drawn.err).section(QStringLiteral("--seed "), 1).section(u' ', 0, 0).toUtf8();
        QCOMPARE(run(("practice cubes --seed " + seed).constData()).out, drawn.out);
        QCOMPARE(run("practice").out, "ac^2eiprt\n");
        for (const char* call : {"practice cube", "practice --level 2", "practice cubes --level 4",
                                 "practice cubes cubes", "practice cubes --count 0", "practice cubes --seed -1",
                                 "practice cubes --mod 7", "factor x --seed 1", "check x --goal pretty"}) {
            QVERIFY2(run(call).status == 2, call);
        }
    }

    static void exitStatusTellsWhoIsAtFault() {
        QCOMPARE(run("x").status, 0);
        QCOMPARE(run("x+").status, 1);
        for (const char* call : {"add x", "x --format tex", "x --digits 0", "x --colour", "x --var", "@/no/such/file",
                                 "evaluate x --at 2", "x --json", "--json --file -", "add x --file -"}) {
            QVERIFY2(run(call).status == 2, call);
        }
    }

    static void helpNamesEveryOperation() {
        const std::string help = run("--help").out;
        for (const Operation& operation : allOperations()) {
            QVERIFY(mentions(help, "  " + std::string(operation.name) + ' '));
        }
        QVERIFY(run("--version").out.starts_with("polycalc-cli "));
    }

    static void readsAnOperandFromAFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("p é.txt"));
        writeFile(path, "# P\r\nx\xB2 +\r\n1\r\n");
        QCOMPARE(runCli({QStringLiteral("derive"), u'@' + path}).out, "2x\n");
    }

    static void aBadLineCostsNoOther() {
        const Outcome outcome = run("multiply --file -", "1. x; x\n2. x +; 1\n3. x\n4. y; 2\n");
        QCOMPARE(outcome.out, "x^2\n2y\n");
        QCOMPARE(outcome.status, 1);
        QVERIFY(mentions(outcome.err, "line 2") && mentions(outcome.err, "line 3"));
    }

    static void theLocaleChangesOnlyANote() {
        for (const char* locale : {"C", "de_DE.UTF-8", "tr_TR.ISO-8859-9"}) {
            QCOMPARE(run("--file -", "1.000x + 0,5", locale).out, "x + 1/2\n");
        }
        QVERIFY(run("1.000", {}, "de_DE.UTF-8").err.size() > run("1.000").err.size());
    }

    static void jsonAnswersEveryLine() {
        const QList<QJsonObject> replies = jsonLinesOf(QByteArray::fromStdString(
            run("--json",
                "nonsense\n{\"op\":\"add\",\"args\":7,\"id\":\"a\"}\n{\"op\":\"degree\",\"args\":[\"x^3\"],\"id\":2}")
                .out));
        QCOMPARE(replies.size(), 3);
        QCOMPARE(replies[0][u"error"][u"code"].toString(), u"bad-request");
        QCOMPARE(replies[1][u"id"].toString(), u"a");
        QCOMPARE(replies[2][u"id"].toInt(), 2);
        QCOMPARE(replies[2][u"values"][0].toString(), u"3");
    }

    static void anIdComesBackAsItWasWritten() {
        const std::vector<std::string> ids = {"123456789012345678901234567890",
                                              "1.10",
                                              "1E2",
                                              "-0",
                                              "1e999",
                                              "null",
                                              R"("\u00e9 ,:")",
                                              R"({"id": [0.10, "[]"]})",
                                              repeated("[", 99) + repeated("]", 99)};
        for (const std::string& id : ids) {
            for (const std::string start :
                 {R"({"op":"factor","args":["x"],"id" : )", R"({"op":7,"x":{"id":1},"id":)"}) {
                const std::string out = run("--json", QByteArray::fromStdString(start + id + " }")).out;
                QVERIFY2(out.ends_with(R"(,"id":)" + id + "}\n") &&
                             mentions(out, "factor") == mentions(start, "factor"),
                         out.c_str());
            }
        }
        QVERIFY(!mentions(run("--json", R"({"op":"factor","args":["x"],"id":01})").out, R"("id")"));
    }

    static void latexStepsEndInAFormulaAndKeepToThePage() {
        QVERIFY(run("(x+1)^2 --steps --format latex").out.ends_with("\n\\[ x^{2} + 2x + 1 \\]\n"));
        QVERIFY(mentions(run("roots x^3-x-1 --steps --format latex").out, "\\quad \\allowbreak"));
        const Outcome named = runCli({QStringLiteral("2\"ж\"+\"ж\""), QStringLiteral("--steps"),
                                      QStringLiteral("--format"), QStringLiteral("latex")});
        QVERIFY(named.out.starts_with("\\ifcsname u8:\\detokenize{ж}"));
    }

    static void jsonHoldsTheWorking() {
        const QJsonObject reply = replyTo(R"({"op":"divide","args":["x^2 - 1", "x - 1"],"steps":true})");
        QCOMPARE(reply[u"figures"][0][u"main"].toBool(), true);
        QVERIFY(QJsonDocument(reply[u"figures"][0][u"rows"].toArray()).toJson().contains("ruled_below"));
        const QJsonValue step = replyTo(R"({"op":"normalize","args":["y + 2x + x"],"steps":true})")[u"steps"][0];
        QCOMPARE(step[u"claim"].toString(), u"same-value");
        QCOMPARE(step[u"before"].toString(), u"y + 2x + x");
        QCOMPARE(step[u"math"].toString(), u"3x + y");
        QCOMPARE(step[u"changed"].toArray(), QJsonArray{QJsonValue(QJsonArray{0})});
        QVERIFY(!step[u"rule"].toString().isEmpty() && !step[u"text"].toString().isEmpty());
    }

    static void jsonHoldsTheVerdicts() {
        const QJsonObject reply = replyTo(R"({"op":"check","args":["(x + 1)^2\n= x^2 + 1"]})");
        QCOMPARE(reply[u"first_wrong"].toInt(), 1);
        QCOMPARE(reply[u"lines"][0][u"right"], QJsonValue(true));
        QCOMPARE(reply[u"lines"][1][u"right"], QJsonValue(false));
        QCOMPARE(reply[u"lines"][1][u"math"].toString(), u"x^2 + 1");
    }

    static void aFaultyValueIsQuotedAndAMultipleRootIsNamed() {
        QVERIFY(mentions(run("evaluate x --at x=2+*3").err, "\n  2+*3\n"));
        QVERIFY(mentions(run("integrate x --from 0 --to 1/0").err, "\n  1/0\n"));
        QVERIFY(mentions(run("roots x^3").err, "multiplicity 3"));
    }

    static void aCrashCostsOneCalculation() {
        QProcess cli;
        cli.start(QStringLiteral(POLYCALC_CLI), {QStringLiteral("--json")});
        cli.write("{\"op\":\"normalize\",\"args\":[\"x\"]}\n{\"op\":\"roots\",\"args\":[\"x^90000+x+1\"],\"id\":1}\n"
                  "{\"op\":\"normalize\",\"args\":[\"x+x\"]}\n");
        cli.closeWriteChannel();
        QVERIFY(cli.waitForReadyRead());
        QTest::qWait(300);
        const int child =
            contentsOf(QStringLiteral("/proc/%1/task/%1/children").arg(cli.processId())).trimmed().toInt();
        QVERIFY(child > 0);
        kill(child, SIGKILL);
        QVERIFY(cli.waitForFinished());
        const QList<QJsonObject> replies = jsonLinesOf(cli.readAllStandardOutput());
        QCOMPARE(replies.size(), 3);
        QCOMPARE(replies[1][u"error"][u"code"].toString(), u"internal");
        QCOMPARE(replies[1][u"id"].toInt(), 1);
        QCOMPARE(replies[2][u"values"][0].toString(), u"2x");
    }
};

const Suite<CommandLineTest> commandLineTest("command_line");

} // namespace polycalc::tests

#include "command_line_test.moc"
